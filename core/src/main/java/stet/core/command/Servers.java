package stet.core.command;

import stet.core.param.Address;
import stet.text.rope.Contents;

/** Where remote files come from and go to. Either may ask for a password, and fails with the cause. */
public interface Servers {
    enum Found {
        FILE,
        FOLDER,
        NOTHING
    }

    /** Brings the local copy of a file up to date. */
    Found fetch(Session session, Address address);

    /** Whether the server has a file there that this run has not seen: a newer one, or any if it was never fetched. */
    boolean hasUnseen(Session session, Address address);

    /** Replaces a remote file, or leaves it whole. */
    void send(Session session, Address address, Contents contents);
}
