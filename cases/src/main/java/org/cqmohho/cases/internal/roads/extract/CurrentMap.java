package org.cqmohho.cases.internal.roads.extract;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.SkipOptions;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.cqmohho.cases.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The map that a file ends up with: each element once, in its newest version, unless that deletes it. History files,
 * merged extracts and answers of Overpass all repeat elements.
 */
final class CurrentMap {
    /** The ids of a file do not rise, so it may repeat some, and must be {@link #surveyed} first. */
    static final class UnsortedException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final SkipOptions EVERYTHING = new SkipOptions(false, false, false);
    private static final int TYPES = 3;

    private final OsmFile file;
    /** By {@link #key}, the {@link #rank} of the best mention of each repeated element. Null without a survey. */
    private final @Nullable Long2LongMap bestOfRepeated;

    private final boolean history;

    private CurrentMap(OsmFile file, @Nullable Long2LongMap bestOfRepeated, boolean history) {
        this.file = file;
        this.bestOfRepeated = bestOfRepeated;
        this.history = history;
    }

    /** Takes the ids to rise, as in nearly every extract, which saves a pass and the memory for all of them. */
    static CurrentMap assumingSorted(OsmFile file) {
        return new CurrentMap(file, null, false);
    }

    /** Reads the whole file, to find what it repeats. */
    static CurrentMap surveyed(OsmFile file, Path path) throws IOException {
        Long2LongMap best = new Long2LongOpenHashMap();
        LongSet repeated = new LongOpenHashSet();
        boolean[] history = {false};
        file.scan(EVERYTHING, true, done -> {}, revision -> {
            long key = key(revision.element());
            long rank = rank(revision);
            if (best.containsKey(key)) {
                long other = best.get(key);
                if (other != rank && other >> 32 == rank >> 32) {
                    throw contradiction(path, revision.element());
                }
                history[0] |= version(other) != version(rank) && Math.min(version(other), version(rank)) > 0;
                repeated.add(key);
                rank = Math.max(rank, other);
            }
            best.put(key, rank);
        });
        Long2LongMap bestOfRepeated = new Long2LongOpenHashMap();
        repeated.forEach(key -> bestOfRepeated.put(key, best.get(key)));
        return new CurrentMap(file, bestOfRepeated, history[0]);
    }

    /** Returns whether the file holds several versions of some element. */
    boolean hasHistory() {
        return history;
    }

    /** Hands over the elements in the file's order, and tells {@code progress} what share has been read. */
    void scan(SkipOptions skipped, DoubleConsumer progress, Consumer<ReaderElement> receiver) throws IOException {
        Long2LongMap best = bestOfRepeated;
        LongSet handedOver = new LongOpenHashSet();
        long[] lastIds = new long[TYPES];
        Arrays.fill(lastIds, -1);
        file.scan(skipped, best != null, progress, revision -> {
            ReaderElement element = revision.element();
            if (best == null) {
                if (element.getId() <= lastIds[typeIndex(element)]) {
                    throw new UnsortedException();
                }
                lastIds[typeIndex(element)] = element.getId();
            } else if (best.containsKey(key(element))
                    && !(best.get(key(element)) == rank(revision) && handedOver.add(key(element)))) {
                return;
            }
            if (!revision.deleted()) {
                receiver.accept(element);
            }
        });
    }

    private static int typeIndex(ReaderElement element) {
        return element instanceof ReaderNode ? 0 : element instanceof ReaderWay ? 1 : 2;
    }

    private static long key(ReaderElement element) {
        return element.getId() * TYPES + typeIndex(element);
    }

    /**
     * Orders mentions by version. Within one, a deletion wins, and then a mention with tags, since Overpass repeats
     * elements without them. The low half is a hash of the content.
     */
    private static long rank(Revision revision) {
        ReaderElement element = revision.element();
        long order = 4L * revision.version() + (revision.deleted() ? 2 : 0) + (element.hasTags() ? 1 : 0);
        return order << 32 | Integer.toUnsignedLong(revision.deleted() ? 0 : content(element));
    }

    private static long version(long rank) {
        return rank >> 34;
    }

    /** Relations only draw lakes, so any mention of one will do. */
    private static int content(ReaderElement element) {
        if (element instanceof ReaderNode node) {
            return Objects.hash(Math.round(node.getLat() * 1e7), Math.round(node.getLon() * 1e7), node.getTags());
        }
        return element instanceof ReaderWay way ? Objects.hash(way.getNodes(), way.getTags()) : 0;
    }

    private static BadInputException contradiction(Path path, ReaderElement element) {
        return new BadInputException(
                path + ": it holds " + element.getType().name().toLowerCase(Locale.ROOT) + " "
                        + element.getId() + " twice, differently, and no version tells which is newer in its history."
                        + " Give one extract of one date, or merge extracts that have their versions.");
    }
}
