package stet.macro.boxer;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import stet.commands.help.HelpCommands;
import stet.core.param.Address;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.store.FileBytes;
import stet.macro.boxer.language.Builtin;
import stet.macro.boxer.language.Call;
import stet.macro.boxer.language.Values;
import stet.text.message.Failure;

/** Functions of files, folders and programs. */
final class DiskFunctions {
    static final Map<String, Builtin.Body> ALL = table();

    private interface FileAction {
        void run(Call call) throws IOException;
    }

    private DiskFunctions() {}

    private static Map<String, Builtin.Body> table() {
        Map<String, Builtin.Body> all = new HashMap<>();
        all.put("Open", onFile("open"));
        all.put("FTPOpen", onFile("open"));
        all.put("OpenHex", onFile("open hex"));
        all.put("InsertFile", onFile("insert-file"));
        all.put("HTMLImageTag", onFile("insert-image"));
        all.put("SaveAs", onFile("save-as overwrite"));
        all.put("SaveACopyAs", onFile("save-copy overwrite"));
        all.put("SaveSelectionAs", onFile("save-copy overwrite selection"));
        all.put("FileExists", call -> Values.of(Files.exists(path(call, 0))));
        all.put("CopyFile", changing(call -> {
            FileBytes files = new FileBytes(call.storage());
            files.save(files.open(path(call, 0), call.progress()), path(call, 1), call.progress());
        }));
        all.put("RenameFile", changing(call -> Files.move(path(call, 0), path(call, 1))));
        all.put("DeleteFile", changing(call -> Files.delete(path(call, 0))));
        all.put("TouchFile", changing(call -> Files.setLastModifiedTime(path(call, 0), FileTime.from(Instant.now()))));
        all.put("CreateDirectory", changing(call -> Files.createDirectory(path(call, 0))));
        all.put("SetCurrentDirectory", changing(call -> {
            if (!Files.isDirectory(path(call, 0))) {
                throw new NoSuchFileException("");
            }
            call.session().workspace().setFolder(path(call, 0).normalize());
        }));
        all.put("GetCurrentDirectory", giving(call -> call.session().workspace().folder()));
        all.put(
                "GetDataDirectory",
                giving(call -> Optional.ofNullable(call.session().setup().config())
                        .orElseGet(() -> call.session().setup().folder(""))));
        all.put("GetProgramDirectory", giving(call -> HelpCommands.programFolder()));
        all.put(
                "GetEnv",
                call -> Optional.ofNullable(System.getenv(call.string(1)))
                        .map(value -> Math.min(1, call.fill(0, value) + 1))
                        .orElse(-1));
        all.put("RunProgram", DiskFunctions::runProgram);
        all.put(
                "UserToolWait",
                StateFunctions.doing((session, call) -> session.run(
                        CommandCall.of("run-tool").with("wait", true).with("number", call.integer(0)))));
        return all;
    }

    /** Macros written on Windows part their folders with backslashes. */
    static Path path(Call call, int index) {
        Path file = call.session()
                .workspace()
                .folder()
                .resolve(Param.toPath(call.string(index).replace('\\', File.separatorChar)));
        call.session().restrictedMode().check(file);
        return file;
    }

    private static Builtin.Body onFile(String line) {
        return StateFunctions.doing((session, call) -> call.run(
                call.has(0)
                        ? CommandCall.parse(line).with("path", Address.shown(path(call, 0)))
                        : CommandCall.parse(line).without("overwrite")));
    }

    private static Builtin.Body changing(FileAction action) {
        return call -> {
            call.session().restrictedMode().refuseIfRestricted();
            try {
                action.run(call);
                return 1;
            } catch (IOException e) {
                throw Failure.ofFile("file.cannot-change", call.string(0), e);
            }
        };
    }

    private static Builtin.Body giving(Function<Call, Path> folder) {
        return call -> Math.min(1, call.fill(0, folder.apply(call).toString()));
    }

    private static Object runProgram(Call call) {
        try {
            CommandCall program = CommandCall.of("run-program")
                    .with("program", call.string(0))
                    .with("output", "none")
                    .with("wait", call.has(3) && call.integer(3) != 0);
            if (call.has(1)) {
                program = program.with("arguments", call.string(1));
            }
            if (call.has(2) && !call.string(2).isEmpty()) {
                program = program.with("folder", path(call, 2));
            }
            call.run(program);
            return 1;
        } catch (Failure e) {
            call.session().dialogue().remark(e.getMessage());
            return 0;
        }
    }
}
