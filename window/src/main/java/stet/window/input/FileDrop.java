package stet.window.input;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.swing.TransferHandler;
import stet.core.loop.EditorLoop;

/** Opens files that are dropped on the window. */
public final class FileDrop extends TransferHandler {
    private final EditorLoop loop;

    public FileDrop(EditorLoop loop) {
        this.loop = loop;
    }

    @Override
    public boolean canImport(TransferSupport support) {
        boolean files = support.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
        // Accepting a move would tell the file manager to delete the original.
        if (files && support.isDrop()) {
            if ((support.getSourceDropActions() & COPY) == 0) {
                return false;
            }
            support.setDropAction(COPY);
        }
        return files;
    }

    @Override
    public boolean importData(TransferSupport support) {
        try {
            List<Path> files = new ArrayList<>();
            for (Object file : (List<?>) support.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)) {
                files.add(((File) file).toPath());
            }
            loop.drop(files);
            return true;
        } catch (UnsupportedFlavorException | IOException e) {
            return false;
        }
    }
}
