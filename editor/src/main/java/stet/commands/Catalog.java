package stet.commands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import stet.commands.accessories.AccessoryCommands;
import stet.commands.appearance.ColorCommands;
import stet.commands.appearance.ToolbarCommands;
import stet.commands.clipboard.ClipboardCommands;
import stet.commands.clipboard.CopyCommands;
import stet.commands.compare.CompareCommands;
import stet.commands.explorer.FileOperations;
import stet.commands.explorer.FolderCommands;
import stet.commands.explorer.LaunchCommands;
import stet.commands.explorer.QuickOpenCommands;
import stet.commands.file.CloseCommands;
import stet.commands.file.EncodingCommands;
import stet.commands.file.EncryptionCommands;
import stet.commands.file.OpenCommands;
import stet.commands.file.PropertiesCommand;
import stet.commands.file.RecoveryCommands;
import stet.commands.file.ReloadCommands;
import stet.commands.file.SaveCommands;
import stet.commands.filesearch.FileSearchCommands;
import stet.commands.filter.FilterCommands;
import stet.commands.filter.NarrowCommands;
import stet.commands.format.LineNumberCommand;
import stet.commands.format.MarkupCommands;
import stet.commands.format.ParagraphCommands;
import stet.commands.format.RecodeCommands;
import stet.commands.format.SpacingCommands;
import stet.commands.help.HelpCommands;
import stet.commands.hex.HexCommands;
import stet.commands.history.RepeatCommands;
import stet.commands.history.UndoCommands;
import stet.commands.insert.InsertCommands;
import stet.commands.keymaps.KeymapCommands;
import stet.commands.layout.PaneCommands;
import stet.commands.layout.TabCommands;
import stet.commands.lines.LineCommands;
import stet.commands.lines.LineFilterCommands;
import stet.commands.lines.NumberCommands;
import stet.commands.lines.SortCommands;
import stet.commands.lines.SwapCommands;
import stet.commands.marks.FoldCommands;
import stet.commands.marks.MarkCommands;
import stet.commands.motion.GoToCommands;
import stet.commands.motion.MotionCommands;
import stet.commands.motion.ScrollCommands;
import stet.commands.motion.SelectionCommands;
import stet.commands.palette.PaletteCommands;
import stet.commands.panel.PanelCommands;
import stet.commands.preferences.SettingCommands;
import stet.commands.project.ProjectCommands;
import stet.commands.rectangle.ColumnCommands;
import stet.commands.rectangle.DrawCommands;
import stet.commands.rectangle.RectangleSelectionCommands;
import stet.commands.rectangle.TabInference;
import stet.commands.search.FindCommands;
import stet.commands.search.ReplaceCommands;
import stet.commands.search.SelectMatchCommands;
import stet.commands.table.TableCommands;
import stet.commands.table.TotalCommands;
import stet.commands.tools.FilterThroughCommand;
import stet.commands.typing.IndentCommands;
import stet.commands.typing.PopupCommands;
import stet.commands.typing.TypingCommands;
import stet.core.command.Feature;
import stet.core.command.Registry;

/** Gathers the commands of every subject. Those that scripts use most come first, and so load first. */
public final class Catalog {
    private Catalog() {}

    public static Registry registry(Feature... extensions) {
        List<Feature> all = new ArrayList<>(List.of(new OwnParts()));
        Collections.addAll(all, extensions);
        return new Registry(
                List.of(
                        new Registry.Subject(
                                "searching",
                                () -> List.of(
                                        FindCommands.ALL,
                                        ReplaceCommands.ALL,
                                        SelectMatchCommands.ALL,
                                        FilterCommands.ALL)),
                        new Registry.Subject(
                                "editing",
                                () -> List.of(
                                        UndoCommands.ALL,
                                        TypingCommands.ALL,
                                        IndentCommands.ALL,
                                        RepeatCommands.ALL,
                                        List.of(PopupCommands.POPUP))),
                        new Registry.Subject(
                                "moving",
                                () -> List.of(
                                        GoToCommands.ALL,
                                        MotionCommands.ALL,
                                        SelectionCommands.ALL,
                                        ScrollCommands.ALL)),
                        new Registry.Subject("clipboards", () -> List.of(CopyCommands.ALL, ClipboardCommands.ALL)),
                        new Registry.Subject(
                                "columns",
                                () -> List.of(
                                        RectangleSelectionCommands.ALL,
                                        ColumnCommands.ALL,
                                        DrawCommands.ALL,
                                        List.of(TabInference.INFER))),
                        new Registry.Subject(
                                "lines",
                                () -> List.of(
                                        LineCommands.ALL, SwapCommands.ALL, NumberCommands.ALL, InsertCommands.ALL)),
                        new Registry.Subject(
                                "data",
                                () -> List.of(
                                        SortCommands.ALL,
                                        LineFilterCommands.ALL,
                                        TableCommands.ALL,
                                        TotalCommands.ALL)),
                        new Registry.Subject("grepping", () -> List.of(FileSearchCommands.ALL)),
                        new Registry.Subject("comparing", () -> List.of(CompareCommands.ALL)),
                        new Registry.Subject(
                                "transforming",
                                () -> List.of(
                                        RecodeCommands.ALL,
                                        SpacingCommands.ALL,
                                        ParagraphCommands.ALL,
                                        MarkupCommands.ALL,
                                        List.of(LineNumberCommand.NUMBER_LINES, FilterThroughCommand.FILTER_THROUGH))),
                        new Registry.Subject("marks", () -> List.of(MarkCommands.ALL, FoldCommands.ALL)),
                        new Registry.Subject(
                                "files",
                                () -> List.of(
                                        OpenCommands.ALL,
                                        QuickOpenCommands.ALL,
                                        PropertiesCommand.ALL,
                                        SaveCommands.ALL,
                                        ReloadCommands.ALL,
                                        RecoveryCommands.ALL,
                                        EncodingCommands.ALL,
                                        EncryptionCommands.ALL,
                                        CloseCommands.ALL)),
                        new Registry.Subject(
                                "browsing",
                                () -> List.of(
                                        FolderCommands.ALL, FileOperations.ALL, LaunchCommands.ALL, PanelCommands.ALL)),
                        new Registry.Subject("hex", () -> List.of(HexCommands.ALL)),
                        new Registry.Subject(
                                "viewing",
                                () -> List.of(
                                        TabCommands.ALL,
                                        NarrowCommands.ALL,
                                        PaneCommands.ALL,
                                        SettingCommands.ALL,
                                        PaletteCommands.ALL)),
                        new Registry.Subject("projects", () -> List.of(ProjectCommands.ALL)),
                        new Registry.Subject(
                                "customizing",
                                () -> List.of(KeymapCommands.ALL, ToolbarCommands.ALL, ColorCommands.ALL)),
                        new Registry.Subject("accessories", () -> List.of(AccessoryCommands.ALL)),
                        new Registry.Subject("helping", () -> List.of(HelpCommands.ALL))),
                all);
    }
}
