package stet.editor.files;

import static stet.editor.Strings.SAID;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.param.Param;
import stet.editor.prompt.Prompt;
import stet.editor.settings.Setting;
import stet.editor.settings.SettingsFile;
import stet.text.file.SafeSave;
import stet.text.rope.Contents;

/** Commands that write documents to files. */
public final class Saving {
    private static final Param<Boolean> OVERWRITE = Param.flag("overwrite", false);

    public static final List<Command> ALL = List.of(
            Command.named("save")
                    .availableWhen(session -> session.document().isModified()
                            || session.document().fileTime().isEmpty())
                    .does((session, arguments) -> save(session, session.document())),
            Command.named("save-as").with(Opening.PATH, OVERWRITE).does((session, arguments) -> {
                Optional<Path> file = arguments.find(Opening.PATH);
                if (file.isEmpty()) {
                    saveUnderChosenName(session, session.document());
                } else if (arguments.get(OVERWRITE) || mayWrite(session, file.get())) {
                    write(session, session.document(), file.get().toAbsolutePath());
                }
            }),
            Command.named("save-all")
                    .availableWhen(
                            session -> session.workspace().documents().stream().anyMatch(Document::isModified))
                    .does((session, arguments) -> {
                        for (Document document : session.workspace().documents()) {
                            if (document.isModified() && !save(session, document)) {
                                return;
                            }
                        }
                    }));

    private Saving() {}

    /** Saves a document, asking for a name if it has none. Returns false if the user backed out. */
    static boolean save(Session session, Document document) {
        Optional<Path> file = document.path();
        if (file.isEmpty()) {
            return saveUnderChosenName(session, document);
        }
        if (document.isModified() || !Files.exists(file.get())) {
            write(session, document, file.get());
        } else {
            session.dialogue().remark(SAID.get("save.unchanged"));
        }
        return true;
    }

    private static boolean saveUnderChosenName(Session session, Document document) {
        session.workspace().show(document);
        Path offered = Opening.folder(session).resolve(document.name());
        Optional<Path> file = Opening.choose(session, SAID.get("save.title"), true, offered).stream()
                .findFirst()
                .filter(chosen -> mayWrite(session, chosen));
        file.ifPresent(chosen -> write(session, document, chosen.toAbsolutePath()));
        return file.isPresent();
    }

    private static boolean mayWrite(Session session, Path file) {
        // One that is open is this document's own, or will be refused.
        if (!Files.isRegularFile(file) || session.workspace().documentOn(file).isPresent()) {
            return true;
        }
        List<String> answers = List.of(SAID.get("answer.replace"), SAID.get("answer.cancel"));
        return session.dialogue()
                .ask(new Prompt.Question(SAID.get("save.replace", file), answers))
                .equals(Optional.of(0));
    }

    private static void write(Session session, Document document, Path file) {
        if (session.workspace()
                .documentOn(file)
                .filter(other -> other != document)
                .isPresent()) {
            throw SAID.failure("save.open-elsewhere", file);
        }
        Contents contents = document.contents();
        session.dialogue().write(SAID.get("save.working", document.name()), progress -> {
            SafeSave.save(contents, file, progress);
            return file;
        });
        document.savedAs(file);
        if (!session.settings().get(Setting.UNDO_PAST_SAVE)) {
            document.clearHistory();
        }
        session.dialogue().remark(SAID.get("save.done", document.name()));
        SettingsFile settings = session.setup().settingsFile();
        if (settings != null && session.workspace().documentOn(settings.path()).equals(Optional.of(document))) {
            SettingsFile.Loaded loaded = settings.load();
            session.setSettings(
                    loaded.settings().with(Setting.ZOOM, session.settings().written(Setting.ZOOM)));
            if (loaded.faults().isEmpty()) {
                session.dialogue().remark(SAID.get("settings.applied"));
            } else {
                session.dialogue().warn(loaded.summary());
            }
        }
    }
}
