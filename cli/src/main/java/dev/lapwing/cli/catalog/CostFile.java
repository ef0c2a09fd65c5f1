package dev.lapwing.cli.catalog;

import dev.lapwing.api.Problem;
import dev.lapwing.instances.io.AtomicFile;
import dev.lapwing.instances.io.CostWriter;
import dev.lapwing.instances.io.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;

/** A file that costs are saved in. It is gzipped if its name ends in {@code .gz}. */
record CostFile(Path path, Format format) {
    /** In the format that the name's ending stands for. */
    static CostFile named(Path path) {
        return new CostFile(path, CostWriter.formatFor(path));
    }

    boolean isPacked() {
        return path.toString().matches("(?is).*\\.gz");
    }

    void write(Problem problem) throws IOException {
        AtomicFile.write(path, bytes -> {
            if (isPacked()) {
                GZIPOutputStream packed = new GZIPOutputStream(bytes, 1 << 16);
                CostWriter.write(problem, format, packed);
                packed.finish();
            } else {
                CostWriter.write(problem, format, bytes);
            }
        });
    }
}
