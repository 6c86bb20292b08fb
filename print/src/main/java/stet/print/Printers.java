package stet.print;

import static stet.print.PrintFeature.MESSAGES;

import java.awt.AWTError;
import java.awt.HeadlessException;
import java.awt.print.PrinterAbortException;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.print.PrintService;
import javax.print.PrintServiceLookup;
import javax.print.attribute.HashPrintRequestAttributeSet;
import javax.print.attribute.PrintRequestAttributeSet;
import javax.print.attribute.standard.Copies;
import javax.print.attribute.standard.PrintQuality;
import javax.print.attribute.standard.SheetCollate;
import javax.print.attribute.standard.Sides;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.printing.PDFPageable;
import org.apache.pdfbox.rendering.PDFRenderer;
import stet.text.column.Escapes;
import stet.text.file.StreamedContents;
import stet.text.rope.Contents;
import stet.text.work.Cancelled;
import stet.text.work.Progress;

/** Hands finished pages to the system. Every use of AWT for printing is here, so that it loads only then. */
final class Printers {
    private static final int PREVIEW_DPI = 130;

    /** {@code printer} is empty for the usual one. */
    record Order(
            String title, String printer, int copies, boolean collate, String sides, String quality, boolean dialog) {}

    private Printers() {}

    static List<String> names() {
        return Stream.of(PrinterJob.lookupPrintServices())
                .map(PrintService::getName)
                .toList();
    }

    private static PDDocument load(PrintJob.Made made) throws IOException {
        return Loader.loadPDF(made.bytes().bytes(0, made.bytes().length()));
    }

    /** Returns false if the user backed out of the system's dialog. */
    static boolean print(PrintJob.Made made, Order order, Progress progress) {
        PrinterJob job = PrinterJob.getPrinterJob();
        try {
            PrintService usual = PrintServiceLookup.lookupDefaultPrintService();
            job.setPrintService(
                    order.printer().isEmpty() && usual != null
                            ? usual
                            : Stream.of(PrinterJob.lookupPrintServices())
                                    .filter(service -> order.printer().isEmpty()
                                            || service.getName().equals(order.printer()))
                                    .findFirst()
                                    .orElseThrow(() -> MESSAGES.failure(
                                            "print.unknown-printer", order.printer(), String.join(", ", names()))));
            return run(job, made, order, progress);
        } catch (PrinterException | IOException | HeadlessException | AWTError e) {
            throw MESSAGES.failure("print.failed", String.valueOf(e.getMessage()));
        }
    }

    /** What a printer would be sent, as PostScript. */
    static Contents toFile(PrintJob.Made made, Order order) {
        return new StreamedContents((out, progress) -> {
            PrinterJob job = PrinterJob.getPrinterJob();
            try {
                job.setPrintService(PrinterJob.lookupStreamPrintServices("application/postscript")[0].getPrintService(
                        new OutputStream() {
                            @Override
                            public void write(int b) {
                                write(new byte[] {(byte) b}, 0, 1);
                            }

                            @Override
                            public void write(byte[] bytes, int at, int count) {
                                out.take(bytes, at, count);
                            }
                        }));
                run(job, made, order, progress);
            } catch (PrinterException | IOException e) {
                throw MESSAGES.failure("print.failed", String.valueOf(e.getMessage()));
            }
        });
    }

    private static boolean run(PrinterJob job, PrintJob.Made made, Order order, Progress progress)
            throws IOException, PrinterException {
        PrintRequestAttributeSet wishes = new HashPrintRequestAttributeSet();
        wishes.add(new Copies(order.copies()));
        wishes.add(order.collate() ? SheetCollate.COLLATED : SheetCollate.UNCOLLATED);
        wishes.add(
                order.sides().equals("one")
                        ? Sides.ONE_SIDED
                        : order.sides().equals("two") ? Sides.DUPLEX : Sides.TUMBLE);
        wishes.add(
                order.quality().equals("draft")
                        ? PrintQuality.DRAFT
                        : order.quality().equals("high") ? PrintQuality.HIGH : PrintQuality.NORMAL);
        Runnable unhook = progress.onCancel(job::cancel);
        try (PDDocument document = load(made)) {
            job.setJobName(Escapes.visible(order.title()));
            job.setPageable(new PDFPageable(document));
            if (order.dialog() && !job.printDialog(wishes)) {
                return false;
            }
            job.print(wishes);
            return true;
        } catch (PrinterAbortException e) {
            throw new Cancelled();
        } finally {
            unhook.run();
        }
    }

    static List<byte[]> pictures(PrintJob.Made made) {
        List<byte[]> pictures = new ArrayList<>();
        try (PDDocument document = load(made)) {
            for (int i = 0; i < made.pages(); i++) {
                ByteArrayOutputStream png = new ByteArrayOutputStream();
                try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
                    ImageIO.write(new PDFRenderer(document).renderImageWithDPI(i, PREVIEW_DPI), "png", out);
                }
                pictures.add(png.toByteArray());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pictures;
    }
}
