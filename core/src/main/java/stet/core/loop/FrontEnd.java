package stet.core.loop;

import java.util.Optional;
import stet.core.prompt.Request;
import stet.core.screen.Screen;

/** A window or a terminal. It is called on the editor's threads, and should only pass the news to its own. */
public interface FrontEnd {
    void show(Screen screen);

    void request(Request request);

    /** Shows what the editor has been busy with for long enough to notice, or that it no longer is. */
    void busy(Optional<Activity> activity);
}
