package dev.airfed.certs;

import dev.airfed.cluster.Credentials;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.HexFormat;
import javax.security.auth.x500.X500Principal;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** A certificate authority on the curve P-256, which signs hosts' certificates directly. */
record Authority(X509Certificate certificate, PrivateKey key) {
  private static final Duration LIFE = Duration.ofDays(20 * 365);

  /** A certificate is dated back by this much, for hosts whose clocks are slow. */
  private static final Duration CLOCK_SLACK = Duration.ofDays(1);

  private static final SecureRandom RANDOM = new SecureRandom();

  /** Its name has a random part, by which a message can tell two of them apart. */
  static Authority found(Instant now) {
    KeyPair keys = newKeys();
    X500Principal name =
        new X500Principal("CN=airfed CA " + HexFormat.of().toHexDigits(RANDOM.nextInt()));
    PrivateKey key = keys.getPrivate();
    return new Authority(sign(draft(name, name, keys, now, LIFE), true, key), key);
  }

  Credentials issue(String name, Instant now, Duration life) {
    KeyPair keys = newKeys();
    X500Principal issuer = certificate.getSubjectX500Principal();
    X509v3CertificateBuilder draft =
        draft(issuer, new X500Principal("CN=" + name), keys, now, life);
    return new Credentials(certificate, sign(draft, false, key), keys.getPrivate());
  }

  private static X509v3CertificateBuilder draft(
      X500Principal issuer, X500Principal subject, KeyPair keys, Instant now, Duration life) {
    return new JcaX509v3CertificateBuilder(
        issuer,
        new BigInteger(127, RANDOM),
        Date.from(now.minus(CLOCK_SLACK)),
        Date.from(now.plus(life)),
        subject,
        keys.getPublic());
  }

  private static X509Certificate sign(
      X509v3CertificateBuilder draft, boolean isAuthority, PrivateKey signer) {
    int usage = isAuthority ? KeyUsage.keyCertSign : KeyUsage.digitalSignature;
    try {
      draft
          .addExtension(Extension.basicConstraints, true, new BasicConstraints(isAuthority))
          .addExtension(Extension.keyUsage, true, new KeyUsage(usage));
      return new JcaX509CertificateConverter()
          .getCertificate(
              draft.build(new JcaContentSignerBuilder("SHA256withECDSA").build(signer)));
    } catch (IOException | GeneralSecurityException | OperatorCreationException e) {
      throw new IllegalStateException("cannot sign a certificate", e);
    }
  }

  private static KeyPair newKeys() {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
      generator.initialize(new ECGenParameterSpec("secp256r1"), RANDOM);
      return generator.generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this JDK lacks the curve P-256", e);
    }
  }
}
