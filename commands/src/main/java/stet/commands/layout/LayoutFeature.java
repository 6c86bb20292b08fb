package stet.commands.layout;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Background;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.settings.SettingGroup;
import stet.text.message.Messages;

/** Tabs, panes and windows. */
public final class LayoutFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(LayoutFeature.class);

    @Override
    public String name() {
        return "layout";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(TabCommands.ALL, PaneCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(TabSetting.GROUP);
    }

    @Override
    public void afterJob(Session session, Background background) {
        TabCommands.sort(session);
        TabCommands.fillMenu(session);
        session.part(SynchronizedScroll.class, SynchronizedScroll::new).align();
    }

    @Override
    public String tabLabel(Session session, Document document, String label) {
        return TabCommands.tabName(document, label, session.generalSettings());
    }

    @Override
    public void tabClicked(Session session, Document document) {
        if (session.generalSettings().get(TabSetting.CLICK_UNSKIPS)) {
            document.set(TabCommands.SKIPPED, false);
        }
        if (session.generalSettings().get(TabSetting.TAB_ORDER) == TabSetting.TabOrder.USE) {
            session.workspace().move(document, 0);
        }
    }

    @Override
    public void tabDragged(Session session, Document document, int index) {
        TabCommands.move(session, document, index);
    }

    @Override
    public void status(Session session, StatusLine line) {
        if (session.workspace().window().isZoomed()) {
            line.add(MESSAGES.get("status.zoomed"), "zoom-pane");
        }
    }

    @Override
    public void dividerDragged(Session session, int pane, double share) {
        PaneCommands.dragDivider(session, pane, share);
    }
}
