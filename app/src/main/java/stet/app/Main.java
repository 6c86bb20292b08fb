package stet.app;

import java.nio.file.Path;
import java.util.List;
import stet.commands.help.HelpCommands;
import stet.core.command.ErrorLog;
import stet.core.command.Setup;
import stet.core.keys.Keymap;
import stet.core.param.Address;
import stet.core.state.Home;
import stet.core.state.StateStore;
import stet.text.file.Storage;

/** The entry point. The exit status is 0 on success, 1 when something could not be done, and 2 for bad usage. */
public final class Main {
    private static final int FAILED = 1;
    private static final int BAD_USAGE = 2;

    private Main() {}

    public static void main(String[] arguments) {
        Home home = Home.of(
                System.getenv(), System.getProperty("os.name", ""), Path.of(System.getProperty("user.home", "")));
        System.exit(run(List.of(arguments), home, Console.system()));
    }

    static int run(List<String> arguments, Home home, Console console) {
        int status = BAD_USAGE;
        System.setProperty(Address.COPIES, home.cache().resolve("remote").toString());
        try {
            Options options = Options.parse(arguments);
            status = options.mode() == Options.Mode.HELP ? BAD_USAGE : FAILED;
            dispatch(options, home, console);
            return 0;
        } catch (Console.ReaderGone e) {
            return 0;
        } catch (RuntimeException | Error e) {
            console.printError(
                    "stet: " + new ErrorLog(home.errorLog(), () -> System.getenv("STET_KEY") != null).explain(e));
            return status;
        }
    }

    private static void dispatch(Options options, Home home, Console console) {
        switch (options.mode()) {
            case EDIT, TERMINAL -> new Interactive(options, home, console).run();
            case BATCH -> {
                Storage storage = home.storage();
                Setup setup = new Setup(
                        Product.registry(),
                        Keymap.NONE,
                        storage,
                        null,
                        null,
                        new StateStore(null, storage),
                        home.config());
                new Batch(options, setup, console).run();
            }
            case VERSION -> console.println("stet " + HelpCommands.version());
            case LIST_COMMANDS -> console.println(Help.list(Product.registry()));
            case HELP ->
                console.println(
                        options.operands().isEmpty()
                                ? Options.WORDS.get("usage")
                                : Help.of(
                                        Product.registry()
                                                .named(options.operands().get(0)),
                                        Product.registry().names(),
                                        Keymap.standard(Keymap.Platform.PC)));
        }
    }
}
