package stet.text.encoding;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** Detection from what a file says of itself. */
class DeclarationTest {
    private static String detect(byte[] bytes) {
        return Detector.detect(Text.of(bytes), Long.MAX_VALUE, new Progress())
                .orElseThrow()
                .name();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            windows-1251  | <?xml version="1.0" encoding="windows-1251"?>⏎<a>Лола Риписе</a>
            ISO-8859-2    | <?xml version='1.0' encoding = 'ISO-8859-2'?><a>Győr tűz</a>
            x-windows-949 | <?xml version="1.0" encoding="EUC-KR"?><a>한글</a>
            windows-1252  | <?xml version="1.0" encoding="ISO-8859-1"?><a>5 €</a>
            ISO-8859-2    | <?xml version="1.0" encoding="ISO-8859-2"?><a>only ASCII</a>
            KOI8-R        | <!DOCTYPE html>⏎<head><META CHARSET=koi8-r>⏎<p>Да
            windows-1253  | <html><!-- <meta charset=koi8-r> --><meta content="text/html; charset=windows-1253">Ναι
            windows-1250  | `#!/usr/bin/python⏎# -*- coding: cp1250 -*-⏎s = "Győr"`
            ISO-8859-15   | ;; -*- mode: lisp; coding: latin-9-unix -*-⏎5 €
            ISO-2022-JP   | 日本語
            """)
    void aDeclarationIsHeeded(String name, String text) {
        assertThat(detect(text.replace('⏎', '\n').getBytes(Charset.forName(name))))
                .isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            UTF-8        | <?xml version="1.0" encoding="windows-1251"?><a>Лола</a>
            UTF-8        | <?xml version="1.0" encoding="UTF-16"?><a/>
            UTF-8        | <?xml version="1.0" encoding="us-ascii"?><a/>
            windows-1252 | <?xml version="1.0" encoding="UTF-8"?><a>café</a>
            windows-1252 | <?xml version="1.0" encoding="no-such"?><a>café</a>
            windows-1252 | <?xml version="1.0" encoding="EUC-JP"?><a>café olé</a>
            windows-1252 | Write <meta charset=koi8-r> in the café
            windows-1252 | one⏎two⏎# coding: koi8-r⏎café
            """)
    void aDeclarationThatTheBytesOrItsPlaceBelieIsNot(String name, String text) {
        assertThat(detect(text.replace('⏎', '\n').getBytes(Charset.forName(name))))
                .isEqualTo(name);
    }

    @Test
    void utf16WithNoMarkMayHaveAnOddLastByte() {
        byte[] bytes = "pear\napple\n".getBytes(UTF_16LE);
        assertThat(detect(Arrays.copyOf(bytes, bytes.length - 1))).isEqualTo("UTF-16LE");
    }
}
