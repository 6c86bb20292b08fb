package stet.core.command;

import stet.core.render.LineLayout;
import stet.core.render.ViewLayout;
import stet.core.settings.EditSetting;
import stet.core.settings.Settings;
import stet.core.view.Geometry;
import stet.core.view.TextGeometry;
import stet.core.view.View;
import stet.text.work.Progress;

/** Lines of text: plain, wrapped, filtered, folded or aligned as a table. A view has it unless a feature's mode takes the view. */
enum LinesMode implements ViewMode {
    INSTANCE;

    @Override
    public boolean takes(View view) {
        return true;
    }

    @Override
    public Geometry geometry(View view, Settings settings, Progress progress) {
        return new TextGeometry(view, settings, progress);
    }

    @Override
    public ViewLayout layout(View view, Geometry geometry) {
        return new LineLayout(view, (TextGeometry) geometry);
    }

    @Override
    public boolean hasLines() {
        return true;
    }

    @Override
    public boolean isOverwriting(Session session) {
        return session.settings().get(EditSetting.OVERWRITE);
    }

    @Override
    public void setOverwriting(Session session, boolean on) {
        session.setHere(EditSetting.OVERWRITE, Boolean.toString(on));
    }
}
