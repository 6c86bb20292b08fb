package stet.core.document;

import stet.text.encoding.Carrier;

/**
 * What must travel with a piece of text when it leaves its document.
 *
 * @param carrier what its carried bytes mean
 * @param confidential whether it must not reach the disk in clear
 */
public record Provenance(Carrier carrier, boolean confidential) {
    /** Of text from another program, or that Stet has made up. */
    public static final Provenance OUTSIDE = new Provenance(Carrier.NONE, false);

    public static Provenance of(Document document) {
        return new Provenance(Carrier.of(document.format()), document.isConfidential());
    }

    /** Of text that carries no bytes. */
    public static Provenance plain(boolean confidential) {
        return new Provenance(Carrier.NONE, confidential);
    }
}
