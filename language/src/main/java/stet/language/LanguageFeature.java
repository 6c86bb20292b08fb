package stet.language;

import java.util.List;
import java.util.Optional;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.LanguageSupport;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.settings.SettingGroup;
import stet.language.completion.CompletionFeature;
import stet.language.definition.Languages;
import stet.language.highlight.HighlightCommands;
import stet.language.highlight.HighlightSetting;
import stet.language.spelling.SpellingFeature;
import stet.language.structure.StructureFeature;
import stet.language.symbols.SymbolsFeature;

/** Knowing each document's language: choosing and defining it, its colours, and what it does to typing. */
public final class LanguageFeature implements Feature {
    /** This feature and the others of its module, which rest on it. */
    public static List<Feature> all() {
        return List.of(
                new LanguageFeature(),
                new StructureFeature(),
                new SymbolsFeature(),
                new CompletionFeature(),
                new SpellingFeature());
    }

    @Override
    public String name() {
        return "language";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(HighlightCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(HighlightSetting.GROUP);
    }

    @Override
    public Optional<LanguageSupport> languageSupport() {
        return Optional.of(new CodeSupport());
    }

    @Override
    public void refresh(Session session) {
        Languages.of(session).refresh();
    }
}
