package stet.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.channels.Channels;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import stet.core.command.Command;
import stet.core.command.Container;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.document.Envelope;
import stet.text.rope.Contents;
import stet.text.rope.Text;

/** A feature with nothing but a container: a line {@code TOY}, then the contents in Base64. Its files are plain ASCII. */
final class ToyFeature implements Feature, Container, Envelope {
    private static final String MARK = "TOY\n";

    static String packed(byte[] contents) {
        return MARK + Base64.getEncoder().encodeToString(contents);
    }

    static String packed(String text) {
        return packed(text.getBytes(UTF_8));
    }

    @Override
    public String name() {
        return "toy";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of();
    }

    @Override
    public List<Container> containers() {
        return List.of(this);
    }

    @Override
    public boolean marks(Text start) {
        return start.length() >= MARK.length() && start.string(0, MARK.length()).equals(MARK);
    }

    @Override
    public Opener opener(Session session) {
        return (bytes, name, progress) -> new Opened(peek(bytes), this);
    }

    @Override
    public Text peek(Text start) {
        return Text.of(Base64.getDecoder().decode(start.bytes(MARK.length(), start.length())));
    }

    @Override
    public Optional<Envelope> envelopeFor(String fileName) {
        return fileName.endsWith(".toy") ? Optional.of(this) : Optional.empty();
    }

    @Override
    public Contents wrap(Contents contents, String name) {
        return (out, progress) -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            contents.writeTo(Channels.newChannel(bytes), progress);
            Text.of(packed(bytes.toByteArray())).writeTo(out, progress);
        };
    }
}
