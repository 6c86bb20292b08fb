package stet.language;

import java.util.List;
import java.util.Optional;
import stet.commands.tools.ReferenceCommands;
import stet.commands.tools.ToolCommands;
import stet.core.command.Feature;
import stet.core.command.LanguageSupport;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.language.completion.CompletionCommands;
import stet.language.completion.TemplateCommands;
import stet.language.definition.Languages;
import stet.language.highlight.HighlightCommands;
import stet.language.spelling.SpellingCommands;
import stet.language.structure.StructureCommands;
import stet.language.symbols.SymbolCommands;

/** The commands and the assistant of this module. */
public final class LanguageFeatures implements Feature {
    @Override
    public List<Registry.Subject> subjects() {
        return List.of(
                new Registry.Subject("highlighting", () -> List.of(HighlightCommands.ALL)),
                new Registry.Subject("structure", () -> List.of(StructureCommands.ALL)),
                new Registry.Subject("symbols", () -> List.of(SymbolCommands.ALL)),
                new Registry.Subject("completing", () -> List.of(CompletionCommands.ALL, TemplateCommands.ALL)),
                new Registry.Subject("spelling", () -> List.of(SpellingCommands.ALL)),
                new Registry.Subject("tools", () -> List.of(ToolCommands.ALL, ReferenceCommands.ALL)));
    }

    @Override
    public Optional<LanguageSupport> languageSupport() {
        return Optional.of(new CodeSupport());
    }

    @Override
    public void refresh(Session session) {
        Languages.of(session).refresh();
        ToolCommands.fillMenu(session);
    }
}
