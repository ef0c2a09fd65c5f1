package dev.lapwing.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lapwing.api.Problem;
import dev.lapwing.api.RowReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;

/** Short hashes of code and data. They depend on content alone, so neither moving nor rebuilding it changes them. */
public final class Fingerprint {
    /** The rest of a manifest, like Maven's notes, may say when and where the jar was built. */
    private static final List<String> ATTRIBUTES_THAT_ACT = List.of("Main-Class", "Class-Path", "Multi-Release");

    private Fingerprint() {}

    /** Of the jar or the folder of classes that a class came from. */
    public static String ofModule(Class<?> member) throws IOException {
        CodeSource source = member.getProtectionDomain().getCodeSource();
        if (source == null) {
            return "";
        }
        try {
            Path place = Path.of(source.getLocation().toURI());
            return Files.isDirectory(place)
                    ? ofText(ofEach(place, CodeFiles.below(place, file -> true)).toString())
                    : ofFile(place);
        } catch (URISyntaxException notAFile) {
            throw new IOException(notAFile);
        }
    }

    /** Of a file's bytes, or of a jar's entries without their dates and order. */
    public static String ofFile(Path file) throws IOException {
        if (file.toString().endsWith(".jar")) {
            try (JarFile jar = new JarFile(file.toFile(), false)) {
                return ofJar(jar);
            } catch (ZipException notAJar) {
                // Its bytes will do.
            }
        }
        MessageDigest digest = digest();
        try (InputStream bytes = Files.newInputStream(file)) {
            bytes.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        }
        return shortened(digest.digest());
    }

    /** Of a problem's goal and exact costs, however its file spelled them. */
    public static String ofProblem(Problem problem) {
        MessageDigest digest = digest();
        digest.update((problem.goal() + " " + problem.rows() + " " + problem.columns()).getBytes(UTF_8));
        RowReader reader = new RowReader(problem.costs());
        ByteBuffer pairs = ByteBuffer.allocate(1 << 16);
        for (int row = 0; row < problem.rows(); row++) {
            double[] costs = reader.load(row);
            for (int k = reader.from(); k < reader.to(); k++) {
                if (Double.isFinite(costs[k])) {
                    int column = reader.column(k);
                    pairs.putInt(row).putInt(column).putDouble(costs[k] + 0.0);
                    if (Math.abs(costs[k]) >= 0x1p53) {
                        pairs.putDouble(problem.remainder(row, column));
                    }
                    if (pairs.remaining() < 32) {
                        digest.update(pairs.flip());
                        pairs.clear();
                    }
                }
            }
        }
        digest.update(pairs.flip());
        return shortened(digest.digest());
    }

    /** Uses the checksums that the jar holds, so that a large one need not be unpacked. */
    private static String ofJar(JarFile jar) throws IOException {
        List<String> lines = new ArrayList<>(jar.stream()
                .filter(entry -> !entry.isDirectory()
                        && !entry.getName().equals(JarFile.MANIFEST_NAME)
                        && !entry.getName().startsWith("META-INF/maven/"))
                .map(entry -> entry.getName() + " " + entry.getSize() + " " + entry.getCrc())
                .sorted()
                .toList());
        Manifest manifest = jar.getManifest();
        for (String name : ATTRIBUTES_THAT_ACT) {
            lines.add(name + " "
                    + (manifest == null ? null : manifest.getMainAttributes().getValue(name)));
        }
        return ofText(String.join("\n", lines));
    }

    /** Each file's hash under its path from the folder, or under its bare name if it lies elsewhere. */
    static Map<String, String> ofEach(Path folder, Iterable<Path> files) throws IOException {
        Map<String, String> hashes = new TreeMap<>();
        for (Path file : files) {
            Path name = file.startsWith(folder) ? folder.relativize(file) : file.getFileName();
            hashes.merge(String.valueOf(name).replace('\\', '/'), ofFile(file), String::concat);
        }
        return hashes;
    }

    static String ofText(String text) {
        return shortened(digest().digest(text.getBytes(UTF_8)));
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static String shortened(byte[] hash) {
        return HexFormat.of().formatHex(hash, 0, 8);
    }
}
