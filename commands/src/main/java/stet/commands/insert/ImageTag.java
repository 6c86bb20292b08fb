package stet.commands.insert;

import static stet.commands.insert.InsertFeature.MESSAGES;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import stet.core.command.Session;
import stet.text.bytes.Literals;
import stet.text.message.Failure;

/** Markup that shows an image, made from the setting {@code image-tag}. */
public final class ImageTag {
    private ImageTag() {}

    public static boolean isImage(Path file) {
        return file.toString().matches("(?is).*\\.(png|gif|jpe?g|bmp)");
    }

    public static String of(Session session, Path image) {
        Path file = image.toAbsolutePath().normalize();
        Path named = session.document()
                .path()
                .map(path -> path.toAbsolutePath().normalize().getParent())
                .filter(folder -> Objects.equals(folder.getRoot(), file.getRoot()))
                .map(folder -> folder.relativize(file))
                .orElse(file);
        try (InputStream in = Files.newInputStream(file);
                ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            if (!readers.hasNext()) {
                throw MESSAGES.failure("insert.no-image", image);
            }
            ImageReader reader = readers.next();
            reader.setInput(stream);
            return session.settings()
                    .get(InsertSetting.IMAGE_TAG)
                    .replace("%2", Integer.toString(reader.getWidth(0)))
                    .replace("%3", Integer.toString(reader.getHeight(0)))
                    .replace("%1", Literals.html(named.toString().replace(File.separatorChar, '/')));
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-read", image, e);
        }
    }
}
