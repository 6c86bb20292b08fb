package stet.editor.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import stet.editor.accessories.Consulting;
import stet.editor.browsing.Browsing;
import stet.editor.browsing.Launching;
import stet.editor.browsing.Managing;
import stet.editor.browsing.Paneling;
import stet.editor.clipping.Clipboards;
import stet.editor.clipping.Clipping;
import stet.editor.columns.ColumnEditing;
import stet.editor.columns.ColumnSelecting;
import stet.editor.columns.Drawing;
import stet.editor.columns.TabInference;
import stet.editor.command.Extension;
import stet.editor.command.Registry;
import stet.editor.comparing.Comparing;
import stet.editor.customizing.Binding;
import stet.editor.customizing.Coloring;
import stet.editor.customizing.Furnishing;
import stet.editor.data.Sifting;
import stet.editor.data.Sorting;
import stet.editor.data.Tabling;
import stet.editor.data.Totalling;
import stet.editor.editing.Choosing;
import stet.editor.editing.Indenting;
import stet.editor.editing.Repeating;
import stet.editor.editing.Typing;
import stet.editor.editing.Undoing;
import stet.editor.files.Closing;
import stet.editor.files.Converting;
import stet.editor.files.Describing;
import stet.editor.files.Opening;
import stet.editor.files.Projecting;
import stet.editor.files.Recovering;
import stet.editor.files.Reloading;
import stet.editor.files.Saving;
import stet.editor.files.Secrets;
import stet.editor.files.Seeking;
import stet.editor.grepping.Grepping;
import stet.editor.helping.Helping;
import stet.editor.hex.HexEditing;
import stet.editor.lines.Inserting;
import stet.editor.lines.LineEditing;
import stet.editor.lines.Numbers;
import stet.editor.lines.Swapping;
import stet.editor.marks.Folding;
import stet.editor.marks.Marking;
import stet.editor.moving.GoTo;
import stet.editor.moving.Moving;
import stet.editor.moving.Scrolling;
import stet.editor.moving.Selecting;
import stet.editor.searching.Filtering;
import stet.editor.searching.Finding;
import stet.editor.searching.Matching;
import stet.editor.searching.Replacing;
import stet.editor.transforming.Formatting;
import stet.editor.transforming.Numbering;
import stet.editor.transforming.Paragraphs;
import stet.editor.transforming.Piping;
import stet.editor.transforming.Recoding;
import stet.editor.transforming.Spacing;
import stet.editor.viewing.Arranging;
import stet.editor.viewing.Configuring;
import stet.editor.viewing.Discovering;
import stet.editor.viewing.Narrowing;
import stet.editor.viewing.Switching;

/** Gathers the commands of every subject. Those that scripts use most come first, and so load first. */
public final class Catalog {
    private Catalog() {}

    public static Registry registry(Extension... extensions) {
        List<Extension> all = new ArrayList<>(List.of(new OwnParts()));
        Collections.addAll(all, extensions);
        return new Registry(
                List.of(
                        new Registry.Subject(
                                "searching", () -> List.of(Finding.ALL, Replacing.ALL, Matching.ALL, Filtering.ALL)),
                        new Registry.Subject(
                                "editing",
                                () -> List.of(
                                        Undoing.ALL,
                                        Typing.ALL,
                                        Indenting.ALL,
                                        Repeating.ALL,
                                        List.of(Choosing.POPUP))),
                        new Registry.Subject(
                                "moving", () -> List.of(GoTo.ALL, Moving.ALL, Selecting.ALL, Scrolling.ALL)),
                        new Registry.Subject("clipboards", () -> List.of(Clipping.ALL, Clipboards.ALL)),
                        new Registry.Subject(
                                "columns",
                                () -> List.of(
                                        ColumnSelecting.ALL,
                                        ColumnEditing.ALL,
                                        Drawing.ALL,
                                        List.of(TabInference.INFER))),
                        new Registry.Subject(
                                "lines", () -> List.of(LineEditing.ALL, Swapping.ALL, Numbers.ALL, Inserting.ALL)),
                        new Registry.Subject(
                                "data", () -> List.of(Sorting.ALL, Sifting.ALL, Tabling.ALL, Totalling.ALL)),
                        new Registry.Subject("grepping", () -> List.of(Grepping.ALL)),
                        new Registry.Subject("comparing", () -> List.of(Comparing.ALL)),
                        new Registry.Subject(
                                "transforming",
                                () -> List.of(
                                        Recoding.ALL,
                                        Spacing.ALL,
                                        Paragraphs.ALL,
                                        Formatting.ALL,
                                        List.of(Numbering.NUMBER_LINES, Piping.FILTER_THROUGH))),
                        new Registry.Subject("marks", () -> List.of(Marking.ALL, Folding.ALL)),
                        new Registry.Subject(
                                "files",
                                () -> List.of(
                                        Opening.ALL,
                                        Seeking.ALL,
                                        Describing.ALL,
                                        Saving.ALL,
                                        Reloading.ALL,
                                        Recovering.ALL,
                                        Converting.ALL,
                                        Secrets.ALL,
                                        Closing.ALL)),
                        new Registry.Subject(
                                "browsing", () -> List.of(Browsing.ALL, Managing.ALL, Launching.ALL, Paneling.ALL)),
                        new Registry.Subject("hex", () -> List.of(HexEditing.ALL)),
                        new Registry.Subject(
                                "viewing",
                                () -> List.of(
                                        Switching.ALL, Narrowing.ALL, Arranging.ALL, Configuring.ALL, Discovering.ALL)),
                        new Registry.Subject("projects", () -> List.of(Projecting.ALL)),
                        new Registry.Subject("customizing", () -> List.of(Binding.ALL, Furnishing.ALL, Coloring.ALL)),
                        new Registry.Subject("accessories", () -> List.of(Consulting.ALL)),
                        new Registry.Subject("helping", () -> List.of(Helping.ALL))),
                all);
    }
}
