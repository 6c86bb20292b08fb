package stet.language;

import java.util.List;
import java.util.Optional;
import stet.editor.command.Assistant;
import stet.editor.command.Extension;
import stet.editor.command.Registry;
import stet.editor.command.Session;
import stet.language.completing.Completing;
import stet.language.completing.Templates;
import stet.language.highlighting.Highlighting;
import stet.language.kinds.Languages;
import stet.language.spelling.Spelling;
import stet.language.structure.Structuring;
import stet.language.symbols.Navigating;
import stet.language.tools.Referring;
import stet.language.tools.Tooling;

/** The commands and the assistant of this module. */
public final class LanguageExtension implements Extension {
    @Override
    public List<Registry.Subject> subjects() {
        return List.of(
                new Registry.Subject("highlighting", () -> List.of(Highlighting.ALL)),
                new Registry.Subject("structure", () -> List.of(Structuring.ALL)),
                new Registry.Subject("symbols", () -> List.of(Navigating.ALL)),
                new Registry.Subject("completing", () -> List.of(Completing.ALL, Templates.ALL)),
                new Registry.Subject("spelling", () -> List.of(Spelling.ALL)),
                new Registry.Subject("tools", () -> List.of(Tooling.ALL, Referring.ALL)));
    }

    @Override
    public Optional<Assistant> assistant() {
        return Optional.of(new CodeAssistant());
    }

    @Override
    public void refresh(Session session) {
        Languages.of(session).refresh();
        Tooling.fillMenu(session);
    }
}
