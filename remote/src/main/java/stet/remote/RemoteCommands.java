package stet.remote;

import static stet.remote.RemoteFeature.MESSAGES;

import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.edit.StreamEdits;
import stet.core.param.Address;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.store.DocumentStore;
import stet.text.bytes.Utf8;

/** Commands that browse a server and put files on it. */
final class RemoteCommands {
    private static final Param<String> TO = Param.text("to").optional();
    private static final Param<String> NAME = Param.text("name");
    private static final Param<Boolean> CLEAR = Param.flag("clear", false);

    static final List<Command> ALL = List.of(
            Command.named("connect")
                    .with(TO)
                    .does((session, arguments) -> arguments
                            .find(TO)
                            .or(() -> pick(session))
                            .ifPresent(to -> browse(
                                    session,
                                    Address.parse(to)
                                            .or(() -> AccountCommands.all(session).stream()
                                                    .filter(account ->
                                                            account.text("name").equals(to))
                                                    .findFirst()
                                                    .map(AccountCommands::homeOf))
                                            .or(() -> Address.parse("sftp://" + to))
                                            .orElseThrow()))),
            Command.named("disconnect")
                    .availableWhen(session -> Connections.of(session).isAnyOpen())
                    .does((session, arguments) -> {
                        Connections.of(session).closeAll();
                        shown(session)
                                .ifPresent(folder -> session.workspace().panel().close());
                    }),
            inFolder("save-remote")
                    .with(NAME)
                    .suggesting(session ->
                            Arguments.NONE.with(NAME, session.document().name()))
                    .does((session, arguments) -> {
                        RemoteFolder folder = required(session);
                        session.run(CommandCall.of("save-as")
                                .with(
                                        "path",
                                        folder.folder()
                                                .resolve(arguments.get(NAME))
                                                .toString()));
                        folder.refresh();
                    }),
            inFolder("upload-all").does((session, arguments) -> uploadAll(session, required(session))),
            inFolder("new-remote-folder").with(NAME).does((session, arguments) -> {
                Address made = required(session).folder().resolve(arguments.get(NAME));
                required(session).change((connection, progress) -> {
                    connection.makeFolder(made.path());
                    return made;
                });
            }),
            inFolder("rename-remote")
                    .with(NAME)
                    .suggesting(
                            session -> Arguments.NONE.with(NAME, chosen(session).name()))
                    .does(RemoteCommands::rename),
            Command.named("remote-log").with(CLEAR).does((session, arguments) -> {
                Deque<String> log = Connections.of(session).log();
                byte[] text = Utf8.encode(log.stream().map(line -> line + "\n").collect(Collectors.joining()));
                if (arguments.get(CLEAR)) {
                    log.clear();
                } else {
                    StreamEdits.result(
                            session,
                            session.names().get("remote-log"),
                            (out, progress) -> out.take(text, 0, text.length));
                }
            }));

    private RemoteCommands() {}

    private static Command.Builder inFolder(String name) {
        return Command.named(name).availableWhen(session -> shown(session).isPresent());
    }

    private static Optional<RemoteFolder> shown(Session session) {
        return session.workspace()
                .panel()
                .model()
                .filter(RemoteFolder.class::isInstance)
                .map(RemoteFolder.class::cast);
    }

    private static RemoteFolder required(Session session) {
        return shown(session).orElseThrow(() -> MESSAGES.failure("remote.not-connected"));
    }

    private static Address chosen(Session session) {
        RemoteFolder folder = required(session);
        return folder.folder()
                .resolve(folder.entriesOf(session.workspace().panel().chosen()).stream()
                        .findFirst()
                        .orElseThrow(() -> MESSAGES.failure("files.none-chosen"))
                        .name());
    }

    static void browse(Session session, Address folder) {
        session.workspace().panel().show(new RemoteFolder(session, folder));
    }

    private static Optional<String> pick(Session session) {
        List<String> names = Stream.concat(
                        AccountCommands.all(session).stream().map(account -> account.text("name")), Stream.of(""))
                .toList();
        Command asking = session.setup().registry().named("connect");
        return (names.size() == 1
                        ? Optional.of("")
                        : Palette.pick(
                                session.dialogue(),
                                MESSAGES.get("remote.choose"),
                                names,
                                name -> name.isEmpty() ? MESSAGES.get("remote.other") : name,
                                name -> ""))
                .flatMap(name -> !name.isEmpty()
                        ? Optional.of(name)
                        : session.ask(asking, Arguments.NONE).flatMap(answer -> answer.find(TO)));
    }

    private static void rename(Session session, Arguments arguments) {
        Address from = chosen(session);
        Address to = required(session).folder().resolve(arguments.get(NAME));
        if (session.workspace().documents().stream()
                .anyMatch(document -> document.path()
                        .filter(path -> path.startsWith(from.toPath()))
                        .isPresent())) {
            throw MESSAGES.failure("remote.open", from.name());
        }
        required(session).change((connection, progress) -> {
            if (connection.find(to.path()).isPresent()) {
                throw MESSAGES.failure("files.exists", to);
            }
            connection.rename(from.path(), to.path());
            return to;
        });
    }

    private static void uploadAll(Session session, RemoteFolder folder) {
        List<Document> local = session.workspace().documents().stream()
                .filter(document -> document.path()
                        .filter(path -> Address.of(path).isEmpty())
                        .isPresent())
                .toList();
        if (local.stream().map(Document::name).distinct().count() < local.size()) {
            throw MESSAGES.failure("remote.same-names");
        }
        if (!session.dialogue()
                .confirm(
                        MESSAGES.get("remote.upload-all", MESSAGES.count("files", local.size()), folder.folder()),
                        MESSAGES.get("answer.upload"))) {
            return;
        }

        for (Document document : local) {
            session.on(document, () -> session.run("save"));
            if (document.isModified()) {
                return;
            }
            new DocumentStore(session)
                    .locate(folder.folder().resolve(document.name()).toPath())
                    .write(document.envelope().wrap(document.encoded(), document.name()));
            // An open copy of that file must still notice that it is no longer the newest.
            Connections.of(session).seen.remove(folder.folder().resolve(document.name()));
        }

        folder.refresh();
        session.dialogue().remark(MESSAGES.get("remote.uploaded", MESSAGES.count("files", local.size())));
    }
}
