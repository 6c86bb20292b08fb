package stet.remote;

import java.io.IOException;

/** Why a login cannot go on until the user has answered. {@code detail} is a key's file or fingerprint, or the user's name. */
final class CredentialRequest extends IOException {
    enum Kind {
        PASSWORD,
        PASSPHRASE,
        HOST_KEY
    }

    final Kind kind;
    final String detail;

    CredentialRequest(Kind kind, String detail) {
        this.kind = kind;
        this.detail = detail;
    }
}
