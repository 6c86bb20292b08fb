package stet.remote;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import org.apache.sshd.agent.SshAgent;
import org.apache.sshd.agent.SshAgentConstants;
import org.apache.sshd.agent.SshAgentFactory;
import org.apache.sshd.agent.SshAgentServer;
import org.apache.sshd.agent.common.AbstractAgentProxy;
import org.apache.sshd.common.FactoryManager;
import org.apache.sshd.common.channel.ChannelFactory;
import org.apache.sshd.common.session.ConnectionService;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;

/** Reaches ssh-agent through its socket. The library's own way there needs native code. It is never forwarded. */
record Agent(Path socket) implements SshAgentFactory {
    private static final int LONGEST_REPLY = 1 << 20;

    @Override
    public List<ChannelFactory> getChannelForwardingFactories(FactoryManager manager) {
        return List.of();
    }

    @Override
    public SshAgentServer createServer(ConnectionService service) throws IOException {
        throw new IOException("the agent is not forwarded");
    }

    @Override
    public SshAgent createClient(org.apache.sshd.common.session.Session session, FactoryManager manager) {
        return new AbstractAgentProxy(null) {
            @Override
            public boolean isOpen() {
                return true;
            }

            @Override
            protected org.apache.sshd.common.util.buffer.Buffer request(
                    org.apache.sshd.common.util.buffer.Buffer question) throws IOException {
                try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
                    Channels.newOutputStream(channel).write(question.array(), question.rpos(), question.available());
                    DataInputStream in = new DataInputStream(Channels.newInputStream(channel));
                    return new ByteArrayBuffer(in.readNBytes(Math.max(0, Math.min(LONGEST_REPLY, in.readInt()))));
                } catch (ConnectException e) {
                    // An agent that has ended has no keys.
                    return new ByteArrayBuffer(new byte[] {SshAgentConstants.SSH2_AGENT_IDENTITIES_ANSWER, 0, 0, 0, 0});
                }
            }
        };
    }
}
