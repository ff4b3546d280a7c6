package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** Headless Chromium. It and its driver are looked for on the PATH, unless system properties name them. */
final class Browser implements AutoCloseable {
    /** Selenium warns that it lacks a DevTools client, which nothing here uses. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private final ChromeDriver driver;

    private Browser(ChromeDriver driver) {
        this.driver = driver;
    }

    /** Skips the test where there is no browser, or fails it if {@code browser.required} is set. */
    static Browser start() {
        Optional<File> browser = find("browser.path", "chromium", "chromium-browser", "google-chrome", "chrome.exe");
        Optional<File> driver = find("browser.driver", "chromedriver", "chromedriver.exe");
        boolean found = browser.isPresent() && driver.isPresent();
        assumeTrue(found || Boolean.getBoolean("browser.required"), "Chromium and chromedriver are not installed");
        assertThat(found).as("Chromium and chromedriver are installed").isTrue();

        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.get())
                .addArguments("--headless", "--disable-gpu", "--window-size=1200,900", "--disable-dev-shm-usage")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-quic");
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium will not start as root with its sandbox.
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        options.setImplicitWaitTimeout(Duration.ofMinutes(1));
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(driver.get())
                .build();
        return new Browser(new ChromeDriver(service, options));
    }

    private static Optional<File> find(String property, String... names) {
        if (System.getProperty(property) != null) {
            return Optional.of(new File(System.getProperty(property)));
        }
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    /** Opens a folder's report, and waits until it is drawn. */
    void open(Path folder) {
        driver.get(folder.resolve("report.html").toUri().toString());
        awaitDrawing();
    }

    void awaitDrawing() {
        assertThat(element("body[data-state]").getDomAttribute("data-state"))
                .as(() -> text("main"))
                .isEqualTo("drawn");
        driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
    }

    WebElement element(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    String text(String selector) {
        return element(selector).getDomProperty("textContent");
    }

    /** What an expression in {@code node} gives for each element that matches, of which there may be none. */
    List<String> each(String selector, String expression) {
        String script = "return [...document.querySelectorAll(arguments[0])].map(node => " + expression + ")";
        return ((List<?>) driver.executeScript(script, selector))
                .stream().map(String::valueOf).toList();
    }

    List<String> texts(String selector) {
        return each(selector, "node.textContent");
    }

    /** Moves the mouse to the middle of an element. */
    void point(String selector) {
        WebElement element = element(selector);
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
        new Actions(driver).moveToElement(element).perform();
    }

    /** Drags from the middle of an element by so many pixels. */
    void drag(String selector, int right, int down) {
        point(selector);
        new Actions(driver).clickAndHold().moveByOffset(right, down).release().perform();
        awaitDrawing();
    }

    /** Clicks from where the menu at the top of the window is not in the way. */
    void click(String selector) {
        point(selector);
        element(selector).click();
    }

    /** The errors and messages since the last call, which include all that the page's security policy has refused. */
    List<String> console() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** The files and addresses that were asked for since the last call, but for the reports themselves. */
    List<String> requests() throws IOException {
        List<String> addresses = new ArrayList<>();
        for (LogEntry entry : driver.manage().logs().get("performance")) {
            JsonNode event = new ObjectMapper().readTree(entry.getMessage()).path("message");
            if (event.path("method").asText().equals("Network.requestWillBeSent")) {
                addresses.add(event.at("/params/request/url").asText());
            }
        }
        assertThat(addresses).as("the log shows requests").anyMatch(Browser::isReport);
        addresses.removeIf(address -> address.startsWith("data:") || isReport(address));
        return addresses;
    }

    private static boolean isReport(String address) {
        return address.startsWith("file:")
                && address.endsWith("/report.html")
                && Files.exists(Path.of(URI.create(address)));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
