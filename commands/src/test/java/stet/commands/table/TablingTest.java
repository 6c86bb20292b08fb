package stet.commands.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.render.Row;
import stet.core.settings.ColorRole;

class TablingTest {
    private static final String PEOPLE = "id,name,city\r\n2,\"Ng, Bo\",\"Oslo\"\r\n1,\"two\nlines\", Rome \r\n";

    @TempDir
    Path folder;

    private static String after(String commands) {
        return new TestEditor(PEOPLE).run(commands).text();
    }

    @Test
    void aTableOpensAlignedAndColouredWithItsHeaderInSight() throws IOException {
        TestEditor rig = new TestEditor(folder)
                .sized(3, 40)
                .open(Files.writeString(folder.resolve("t.csv"), "id;name\n1;\"a;b\"\n222;c\n3;d\n"));
        assertThat(rig.rows()).startsWith("1    2", "id;  name", "1;   \"a;b\"");
        assertThat(rig.frame().rows().get(2).spans().stream().map(Row.Span::ink))
                .contains(ColorRole.TEXT, ColorRole.FUNCTION);
        assertThat(rig.run("end-of-file").rows().get(0)).isEqualTo("id;  name");
        assertThat(rig.session.document().isModified()).isFalse();
        assertThat(rig.run("toggle-table; start-of-file").rows().get(0)).isEqualTo("id;name");
    }

    @Test
    void inATableCommandsTakeTheFieldAtTheCaret() {
        assertThat(new TestEditor("k,v|\nx,2\ny,1\n")
                        .run("toggle-table; sort-lines")
                        .text())
                .isEqualTo("k,v\ny,1\nx,2\n");
        assertThat(new TestEditor("k,v|\nx,2\n")
                        .run("toggle-table; move-field to=-1")
                        .text())
                .isEqualTo("v,k\n2,x\n");
    }

    @Test
    void untouchedFieldsKeepTheirBytes() {
        assertThat(after("delete-field field=id"))
                .isEqualTo("name,city\r\n\"Ng, Bo\",\"Oslo\"\r\n\"two\nlines\", Rome \r\n");
        assertThat(after("move-field field=city to=1"))
                .isEqualTo("city,id,name\r\n\"Oslo\",2,\"Ng, Bo\"\r\n Rome ,1,\"two\nlines\"\r\n");
        assertThat(after("insert-field field=9 name=n value=a,b"))
                .isEqualTo("id,name,city,n\r\n2,\"Ng, Bo\",\"Oslo\",\"a,b\"\r\n1,\"two\nlines\", Rome ,\"a,b\"\r\n");
        assertThat(after("sort-lines field=id"))
                .isEqualTo("id,name,city\r\n1,\"two\nlines\", Rome \r\n2,\"Ng, Bo\",\"Oslo\"\r\n");
        assertThat(after("keep-lines field=name find=lines")).isEqualTo("id,name,city\r\n1,\"two\nlines\", Rome \r\n");
    }

    @Test
    void separatorsAndWidthsAreConverted() {
        assertThat(new TestEditor("a,b\n1;2,\"x\"\n")
                        .run("convert-separator separator=, to=;")
                        .text())
                .isEqualTo("a;b\n\"1;2\";\"x\"\n");
        assertThat(new TestEditor("a,b\n\"日,\",c\n").run("to-fixed-width").text())
                .isEqualTo("a   b\n日, c\n");
    }

    @Test
    void separatorsBecomeSpacesOnlyWhenThatIsAsked() {
        TestEditor rig = new TestEditor("a,b\nlong,c\n").run("infer-tab-stops; tabs-to-spaces");
        assertThat(rig.text()).isEqualTo("a,b\nlong,c\n");
        assertThat(rig.run("tabs-to-spaces separators").text()).isEqualTo("a     b\nlong  c\n");
        assertThat(new TestEditor("a,b\n\"x,y\",c\n").run("infer-tab-stops").rows())
                .contains("\"x,y\", c");
    }

    @Test
    void aTitleBlankRowsAndDecimalCommasAreUnderstood() {
        assertThat(new TestEditor("Report\n\nitem;price\na;10,5\n;\nb;9,75\n")
                        .run("sort-lines field=price order=number")
                        .text())
                .isEqualTo("Report\n\nitem;price\nb;9,75\na;10,5\n;\n");
    }

    @Test
    void aFaultIsNamed() {
        assertThat(new TestEditor(PEOPLE).failure("delete-field field=town"))
                .contains("no field \"town\"", "id, name, city");
        assertThat(new TestEditor("a,b\n1,\"x\n").failure("sort-lines field=a")).contains("line 2", "never closed");
    }

    @Test
    void tabGoesToTheNextField() {
        assertThat(new TestEditor("|a,bb\nccc,d")
                        .run("toggle-table; tab; type text=x; tab")
                        .marked())
                .isEqualTo("a,xbb\n|ccc,d");
    }

    @Test
    void aRecordIsMatchedAndFoundBlankAsAWhole() {
        String kept = "n;t\r\nBob;\"a\n\nb\"\r\nx;\";\"\r\n";
        assertThat(new TestEditor(kept + ";\r\n")
                        .run("toggle-table; delete-lines regex find=^\\W*$")
                        .text())
                .isEqualTo(kept);
        assertThat(new TestEditor(kept)
                        .run("toggle-table; delete-lines find=b line-start")
                        .text())
                .isEqualTo(kept);
        assertThat(new TestEditor(kept + ";\r\n\"\"; \r\n\r\n")
                        .run("toggle-table; delete-blank-lines")
                        .text())
                .isEqualTo(kept);
    }

    @Test
    void fieldsAreTrimmed() {
        String text = "a ,b,c\n x y , \" p, q \" ,\t\"z\n\" \",,5\" \n";
        assertThat(new TestEditor(text).run("trim-fields").text())
                .isEqualTo("a,b,c\nx y,\"p, q\",\"\"\"z\"\n\"\",,5\"\n");
        assertThat(new TestEditor("a ,b \n1 ,2 \n").run("trim-fields field=2").text())
                .isEqualTo("a ,b\n1 ,2\n");
    }

    @Test
    void aColumnOfNumbersSortsAsNumbers() {
        assertThat(new TestEditor("k;v|\nx;103,5\ny;13,5\n")
                        .run("toggle-table; sort-lines")
                        .text())
                .isEqualTo("k;v\ny;13,5\nx;103,5\n");
        assertThat(new TestEditor("k;v|\ny;13,5\nx;103,5\n")
                        .run("toggle-table; sort-lines order=text")
                        .text())
                .isEqualTo("k;v\nx;103,5\ny;13,5\n");
    }

    @Test
    void aTotalRowIsPointedOut() {
        assertThat(new TestEditor("n,p\na,1\nb,2\nc,4\nTotal,7\n").run("total field=p").said)
                .anyMatch(said -> said.contains("7, is the sum of the others"));
    }

    @Test
    void aGuessedDecimalMarkIsToldAndDatesAreNoNumbers() {
        assertThat(new TestEditor("n;p\na;1.250\nb;3").run("total field=p").said)
                .anyMatch(said -> said.contains("decimal=point"));
        assertThat(new TestEditor("2020-01-05 10:30 7\n").run("total").offered())
                .contains("Sum:  7");
        assertThat(new TestEditor("2.25\n3,5\n4,5\n").failure("total")).startsWith("Line 1 has a decimal point");
    }
}
