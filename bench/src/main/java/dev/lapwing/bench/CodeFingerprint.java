package dev.lapwing.bench;

import dev.lapwing.bench.results.StoredJson;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Hashes the code behind a solver or family, so that results of changed code are never resumed as if they were the same. */
final class CodeFingerprint {
    private CodeFingerprint() {}

    static String of(Object provider) throws IOException {
        CodeSource source = provider.getClass().getProtectionDomain().getCodeSource();
        try {
            return source == null ? "" : ofFile(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException notAFile) {
            throw new IOException(notAFile);
        }
    }

    /** Of a file's content, or of all the files below a folder. */
    static String ofFile(Path path) throws IOException {
        List<String> hashes = new ArrayList<>();
        try (Stream<Path> files = Files.walk(path.toRealPath())) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                try (InputStream bytes = Files.newInputStream(file)) {
                    hashes.add(StoredJson.fingerprint(bytes));
                }
            }
        }
        return StoredJson.fingerprint(hashes);
    }
}
