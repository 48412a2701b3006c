package sabia.host.phone;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.remote.RemoteWebDriver;
import sabia.Shell;
import sabia.files.Folders;

/** Debian's Chromium or WebKit as a phone. It finds things as a person does, by their words. */
final class Browser implements AutoCloseable {
  /** Held so that its level lasts: it warns of a DevTools version that nothing here uses. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  final RemoteWebDriver driver;
  private final String host;

  Browser(String language, String... arguments) {
    this(chromium(language, arguments), "sabia.local");
  }

  Browser(RemoteWebDriver driver, String host) {
    this.driver = driver;
    this.host = host;
  }

  private static ChromeDriver chromium(String language, String... arguments) {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(program("usr/bin/chromium"));
    options.addArguments(
        "--headless=new",
        "--no-sandbox",
        "--disable-dev-shm-usage",
        "--disable-gpu",
        "--no-proxy-server",
        "--force-prefers-reduced-motion",
        "--accept-lang=" + language,
        // The page is opened by its real name, and no other name leads anywhere.
        "--host-resolver-rules=MAP sabia.local 127.0.0.1, MAP * ~NOTFOUND");
    options.addArguments(arguments);
    Map<String, Object> screen = Map.of("width", 390, "height", 780, "pixelRatio", 2);
    options.setExperimentalOption("mobileEmulation", Map.of("deviceMetrics", screen));
    options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
    File chromedriver = program("usr/bin/chromedriver");
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build(), options);
  }

  /** From now on the instrument takes this for a phone on the network. */
  void beRemote() {
    ((ChromeDriver) driver).executeCdpCommand("Network.enable", Map.of());
    ((ChromeDriver) driver)
        .executeCdpCommand(
            "Network.setExtraHTTPHeaders",
            Map.of("headers", Map.of(ApiClient.REMOTE[0], ApiClient.REMOTE[1])));
  }

  void resize(int width, int height) {
    ((ChromeDriver) driver)
        .executeCdpCommand(
            "Emulation.setDeviceMetricsOverride",
            Map.of("width", width, "height", height, "deviceScaleFactor", 2, "mobile", true));
  }

  void open(Daemon daemon, String view) {
    driver.get("about:blank");
    driver.get("http://" + host + ":" + daemon.port() + "/#" + view);
  }

  /** Taps the last button or link with these words, which is the one in any open panel. */
  void tap(String words) {
    String path =
        "(//*[self::button or self::a or self::summary][@aria-label='%1$s' or normalize-space()='%1$s' or b='%1$s'])[last()]";
    on(By.xpath(path.formatted(words)), WebElement::click);
  }

  void tapOn(String css) {
    on(By.cssSelector(css), WebElement::click);
  }

  void type(String css, String text) {
    on(
        By.cssSelector(css),
        element -> {
          element.clear();
          element.sendKeys(text);
        });
  }

  void choose(String css, String words) {
    By option = By.xpath(".//option[contains(., '" + words + "')]");
    on(By.cssSelector(css), select -> select.findElement(option).click());
  }

  /** Tries until the element is there and takes it. */
  void on(By where, Consumer<WebElement> act) {
    eventually(
        () -> {
          try {
            WebElement element = driver.findElement(where);
            driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
            act.accept(element);
          } catch (WebDriverException e) {
            throw new AssertionError(where + ": " + e.getRawMessage() + texts("body"), e);
          }
        });
  }

  /** What each match shows; for a field, its value. */
  List<String> texts(String css) {
    String script =
        "return [...document.querySelectorAll(arguments[0])].map("
            + "e => e.matches('input, textarea, select') ? e.value : e.innerText)";
    return ((List<?>) driver.executeScript(script, css)).stream().map(String::valueOf).toList();
  }

  void sees(String css, String... texts) {
    eventually(() -> assertThat(texts(css)).as(css).containsExactly(texts));
  }

  void reads(String words) {
    eventually(() -> assertThat(texts("body").get(0)).contains(words));
  }

  /** Saves a screenshot, and checks that all fits the screen, suits a finger and has a name. */
  void inspect(String name) throws IOException {
    Path folder = Files.createDirectories(Path.of("target/screenshots"));
    Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    String script =
        """
        return [...document.querySelectorAll('button, a, select, textarea, input:not(.unseen)')]
          .filter(e => e.checkVisibility() && !e.disabled)
          .filter(e => {
            const box = (e.closest('label') ?? e).getBoundingClientRect();
            const narrow = box.width < (e.closest('.letters, .symbols') ? 24 : 44);
            const named = e.ariaLabel || e.labels?.length || e.innerText?.trim();
            return narrow || box.height < 44 || box.left < 0 || box.right > innerWidth || !named;
          }).map(e => e.outerHTML)""";
    assertThat((List<?>) driver.executeScript(script)).as(name).isEmpty();
  }

  /** Script errors and breaches of the security policy. A refused request is neither. */
  List<String> errors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .filter(message -> !message.matches("(?s).*(Failed to load res|WebSocket connection).*"))
        .toList();
  }

  /** Drags from the middle of one element to the middle of another. */
  void drag(String css, String toCss) {
    on(
        By.cssSelector(css),
        from ->
            new Actions(driver)
                .clickAndHold(from)
                .moveByOffset(0, 5)
                .moveToElement(driver.findElement(By.cssSelector(toCss)))
                .release()
                .perform());
  }

  void press(CharSequence key) {
    new Actions(driver).sendKeys(key).perform();
  }

  /** Waits until a script's expression is true. */
  void holds(String expression) {
    eventually(
        () ->
            assertThat(driver.executeScript("return " + expression))
                .as(expression)
                .isEqualTo(true));
  }

  static File program(String path) {
    Shell.needs(path);
    return Folders.of(System.getenv()).debianFile(path).orElseThrow().toFile();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
