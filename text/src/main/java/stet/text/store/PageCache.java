package stet.text.store;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The most recently read pages of all open files, up to a fixed number. */
public final class PageCache {
    // Not a record: the first hashCode of a record costs tens of milliseconds to link.
    private static final class Key {
        final Object file;
        final long page;

        Key(Object file, long page) {
            this.file = file;
            this.page = page;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && key.file == file && key.page == page;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(file) + Long.hashCode(page);
        }
    }

    private final int pageSize;
    private final int capacity;
    private final Map<Key, byte[]> pages = new LinkedHashMap<>(16, 0.75f, true);

    public PageCache(int pageSize, int capacity) {
        this.pageSize = pageSize;
        this.capacity = capacity;
    }

    int pageSize() {
        return pageSize;
    }

    synchronized byte @Nullable [] get(Object file, long page) {
        return pages.get(new Key(file, page));
    }

    synchronized void put(Object file, long page, byte[] bytes) {
        pages.put(new Key(file, page), bytes);
        if (pages.size() > capacity) {
            pages.remove(pages.keySet().iterator().next());
        }
    }
}
