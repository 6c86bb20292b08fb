package stet.window.prompts;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.SystemFileChooser;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.JFrame;
import org.jspecify.annotations.Nullable;
import stet.core.prompt.Prompt;
import stet.core.settings.FileFilter;
import stet.window.look.Look;

/** The system's own dialogs for choosing files, or Swing's where it has none. */
final class FileDialogs {
    /** Where GTK is missing, FlatLaf logs a stack trace and then uses Swing's dialog. A logger lasts only while it is held. */
    private static final Logger LOG = Logger.getLogger(FlatLaf.class.getName());

    private FileDialogs() {}

    /** The files chosen, or null. */
    static @Nullable List<Path> ask(Prompt.FileChoice choice, List<FileFilter> filters, JFrame owner) {
        LOG.setLevel(Level.OFF);
        SystemFileChooser chooser = new SystemFileChooser();
        chooser.setDialogTitle(choice.title());
        chooser.addChoosableFileFilter(chooser.getAcceptAllFileFilter());
        for (FileFilter filter : filters) {
            try {
                chooser.addChoosableFileFilter(new SystemFileChooser.PatternFilter(
                        Look.literal(filter.label()), filter.patterns().split("\\s*;\\s*", -1)));
            } catch (IllegalArgumentException e) {
                // The system's dialog cannot take this pattern. The file panel still can.
            }
        }
        chooser.setFileFilter(chooser.getAcceptAllFileFilter());
        if (!choice.saving()) {
            chooser.setCurrentDirectory(choice.start().toFile());
            chooser.setMultiSelectionEnabled(true);
            return chooser.showOpenDialog(owner) == SystemFileChooser.APPROVE_OPTION
                    ? Arrays.stream(chooser.getSelectedFiles())
                            .map(File::toPath)
                            .toList()
                    : null;
        }
        // The editor asks before it replaces a file, whichever way the name came.
        chooser.putPlatformProperty(
                SystemFileChooser.LINUX_OPTIONS_CLEAR,
                com.formdev.flatlaf.ui.FlatNativeLinuxLibrary.FC_do_overwrite_confirmation);
        chooser.putPlatformProperty(
                SystemFileChooser.WINDOWS_OPTIONS_CLEAR,
                com.formdev.flatlaf.ui.FlatNativeWindowsLibrary.FOS_OVERWRITEPROMPT);
        chooser.setSelectedFile(choice.start().toFile());
        return chooser.showSaveDialog(owner) == SystemFileChooser.APPROVE_OPTION
                ? List.of(chooser.getSelectedFile().toPath())
                : null;
    }
}
