package dev.airfed.certs;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.airfed.cluster.Credentials;
import dev.airfed.cluster.Pem;
import dev.airfed.input.BadInputException;
import dev.airfed.protocol.NodeId;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.cert.CertificateEncodingException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The folder of a cluster's CA. It holds the CA's key and credentials of its own, and a subfolder
 * of credentials for each named host. No file in it is ever overwritten.
 */
public final class CertificateFolder {
  public static final String AUTHORITY_KEY_FILE = "ca.key";

  private static final String OWN_NAME = "default";
  private static final List<String> FILES =
      List.of(
          AUTHORITY_KEY_FILE,
          Credentials.AUTHORITY_FILE,
          Credentials.CERTIFICATE_FILE,
          Credentials.KEY_FILE);

  private final Path dir;

  public CertificateFolder(Path dir) {
    this.dir = dir;
  }

  /** Founds the CA if there is none, adds the hosts, and returns the new credentials' folders. */
  public List<Path> issue(List<String> hosts, Instant now, Duration life) {
    boolean isNew = FILES.stream().noneMatch(name -> isTaken(dir.resolve(name)));
    requireFree(hosts);
    if (!isNew && hosts.isEmpty()) {
      throw new BadInputException(dir + " already holds certificates; name the hosts to add");
    }
    Authority authority = isNew ? Authority.found(now) : readAuthority();
    List<Path> made = new ArrayList<>();
    try {
      if (isNew) {
        made.add(write(dir, authority.issue(OWN_NAME, now, life)));
        writeKey(dir.resolve(AUTHORITY_KEY_FILE), authority.key().getEncoded());
      }
      for (String host : hosts) {
        made.add(write(dir.resolve(host), authority.issue(host, now, life)));
      }
    } catch (AccessDeniedException e) {
      throw new BadInputException("cannot write " + e.getFile() + ": permission denied", e);
    } catch (FileAlreadyExistsException e) {
      throw new BadInputException("cannot write " + e.getFile() + ": a file is in the way", e);
    } catch (IOException | CertificateEncodingException e) {
      throw new BadInputException("cannot write to " + dir + ": " + e.getMessage(), e);
    }
    return made;
  }

  private void requireFree(List<String> hosts) {
    Set<String> taken = new HashSet<>(FILES);
    for (String host : hosts) {
      if (!taken.add(NodeId.requireName(host)) || isTaken(dir.resolve(host))) {
        throw new BadInputException(
            "the name " + host + " is taken in " + dir + ", and nothing is overwritten");
      }
    }
  }

  private static boolean isTaken(Path path) {
    return Files.exists(path, NOFOLLOW_LINKS);
  }

  private Authority readAuthority() {
    Path keyFile = dir.resolve(AUTHORITY_KEY_FILE);
    if (Files.notExists(keyFile)) {
      throw new BadInputException(
          keyFile + " is missing; hosts can be added only in the folder that has the CA's key");
    }
    X509Certificate certificate = Pem.certificate(dir.resolve(Credentials.AUTHORITY_FILE));
    return new Authority(certificate, Pem.key(keyFile, certificate));
  }

  private static Path write(Path folder, Credentials credentials)
      throws IOException, CertificateEncodingException {
    Files.createDirectories(folder);
    writeKey(folder.resolve(Credentials.KEY_FILE), credentials.key().getEncoded());
    writeCertificate(folder.resolve(Credentials.CERTIFICATE_FILE), credentials.certificate());
    writeCertificate(folder.resolve(Credentials.AUTHORITY_FILE), credentials.authority());
    return folder;
  }

  private static void writeCertificate(Path file, X509Certificate certificate)
      throws IOException, CertificateEncodingException {
    Files.writeString(Files.createFile(file), pem("CERTIFICATE", certificate.getEncoded()));
  }

  /** The file is private from the moment that it exists. */
  private static void writeKey(Path file, byte[] key) throws IOException {
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    } else {
      Files.createFile(file);
    }
    Files.writeString(file, pem("PRIVATE KEY", key));
  }

  private static String pem(String label, byte[] content) {
    String body = Base64.getMimeEncoder(64, "\n".getBytes(US_ASCII)).encodeToString(content);
    return "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n";
  }
}
