package stet.remote;

import java.time.Duration;
import stet.core.command.Session;
import stet.core.param.Address;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.settings.Settings;

/**
 * A server and how to log in to it, from an account or from an address.
 *
 * @param port 0 for the usual one
 * @param user empty for the usual one
 */
record Site(
        String protocol,
        String host,
        int port,
        String user,
        String folder,
        boolean active,
        boolean ascii,
        boolean savesPassword,
        Settings settings) {
    static Site of(Session session, Address address) {
        String server = address.server();
        if (server.startsWith("(")) {
            Arguments account = new Arguments(AccountCommands.named(session, server.substring(1, server.length() - 1))
                    .values());
            return new Site(
                    account.get(AccountCommands.PROTOCOL),
                    account.get(AccountCommands.HOST),
                    account.find(AccountCommands.PORT).orElse(0L).intValue(),
                    account.get(AccountCommands.ANONYMOUS)
                            ? "anonymous"
                            : account.find(AccountCommands.USER).orElse(""),
                    account.find(AccountCommands.FOLDER).orElse(""),
                    account.get(AccountCommands.ACTIVE),
                    account.get(AccountCommands.ASCII),
                    account.get(AccountCommands.SAVES),
                    session.generalSettings());
        }
        String place = server.substring(server.lastIndexOf('@') + 1);
        int colon = place.lastIndexOf(':') > place.lastIndexOf(']') ? place.lastIndexOf(':') : place.length();
        return new Site(
                address.scheme(),
                place.substring(0, colon).replaceAll("[\\[\\]]", ""),
                colon == place.length()
                        ? 0
                        : Param.number("port", 1, 65_535)
                                .parse(place.substring(colon + 1))
                                .intValue(),
                server.substring(0, Math.max(0, server.lastIndexOf('@'))),
                "",
                false,
                false,
                false,
                session.generalSettings());
    }

    /** Names the login, for messages and for the keychain. */
    String label() {
        return protocol + "://" + (user.isEmpty() ? "" : user + "@") + host + (port == 0 ? "" : ":" + port);
    }

    Duration patience() {
        return Duration.ofSeconds(settings.get(RemoteSetting.TIMEOUT));
    }
}
