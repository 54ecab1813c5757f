package org.cqmohho.cli.report.planner;

import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, from the PATH. All tests share one, since it is slow to start. It downloads no browser, and resolves no host. */
public final class Browser {
    /** The width of an A4 sheet within the report's margins, in CSS pixels. */
    private static final int SHEET = 688;

    private static @Nullable Browser shared;

    private final ChromeDriver driver;

    private boolean emulating;

    private Browser(ChromeDriver driver) {
        this.driver = driver;
    }

    /** Returns the browser, or skips the calling test and says why. */
    public static synchronized Browser shared() {
        if (shared == null) {
            shared = start();
            Runtime.getRuntime().addShutdownHook(new Thread(shared.driver::quit));
        }
        return shared;
    }

    private static Browser start() {
        Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> chromeDriver = onPath("chromedriver");
        if (browser.isEmpty() || chromeDriver.isEmpty()) {
            String reason = "Skipping the report's browser tests: install chromium and chromium-driver to run them.";
            System.err.println(reason);
            abort(reason);
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        // Chromium's own sandbox cannot start as root or in most containers. It only opens pages that we wrote.
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.orElseThrow())
                .addArguments("--headless=new", "--no-sandbox", "--disable-dev-shm-usage", "--window-size=1400,1200")
                .addArguments("--host-resolver-rules=MAP * ~NOTFOUND", "--disable-features=BackForwardCache");
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromeDriver.orElseThrow())
                .build();
        return new Browser(new ChromeDriver(service, options));
    }

    /** Opens a page on a desktop screen, and forgets what was logged before it. */
    public void open(Path page) throws IOException {
        driver.get("about:blank");
        if (emulating) {
            driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
            driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
            driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", false));
            emulating = false;
        }
        consoleProblems();
        requests();
        driver.get(page.toUri().toString());
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public List<WebElement> findAll(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    public List<String> texts(String selector) {
        return findAll(selector).stream().map(WebElement::getText).toList();
    }

    /** As {@link #texts}, with the browser's own spacing. One script is far quicker than a call for each element. */
    List<?> innerTexts(String selector) {
        return (List<?>) Objects.requireNonNull(driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(one => one.innerText);", selector));
    }

    void pointAt(String selector) {
        new Actions(driver).moveToElement(find(selector)).perform();
    }

    /** Presses the report's button, and waits for it to save this file. */
    Path save(Path file) throws IOException, InterruptedException {
        Files.deleteIfExists(file);
        driver.executeCdpCommand(
                "Page.setDownloadBehavior",
                Map.of("behavior", "allow", "downloadPath", String.valueOf(file.getParent())));
        find("#save").click();
        while (!Files.exists(file) || Files.size(file) == 0) {
            Thread.sleep(20);
        }
        return file;
    }

    /** Prints the page on paper of this size in inches, and returns how many sheets that takes. */
    long sheets(double width, double height) {
        Object pdf = driver.executeCdpCommand("Page.printToPDF", Map.of("paperWidth", width, "paperHeight", height))
                .get("data");
        return Pattern.compile("/Type /Page\\b")
                .matcher(new String(Base64.getDecoder().decode(String.valueOf(pdf)), StandardCharsets.ISO_8859_1))
                .results()
                .count();
    }

    /** Shows the page as a phone does, 390 pixels wide. */
    void becomePhone() {
        driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
        resize(390, "resize");
    }

    /** Lays the page out as for printing. */
    void becomePaper() {
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        resize(SHEET, "beforeprint");
    }

    private void resize(int width, String event) {
        emulating = true;
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 844, "deviceScaleFactor", 1, "mobile", false));
        driver.executeScript("dispatchEvent(new Event(arguments[0]))", event);
    }

    /** Touches the screen over the middle of an element. */
    void tap(String selector) {
        Object spot = driver.executeScript("""
                arguments[0].scrollIntoView({block: "center"});
                const box = arguments[0].getBoundingClientRect();
                return {x: box.x + box.width / 2, y: box.y + box.height / 2};""", find(selector));
        driver.executeCdpCommand(
                "Input.dispatchTouchEvent",
                Map.of("type", "touchStart", "touchPoints", List.of(Objects.requireNonNull(spot))));
        driver.executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
    }

    /** Returns the element that keys go to. */
    WebElement focused() {
        return driver.switchTo().activeElement();
    }

    /** Returns the text of each of these elements that is cut, runs over its neighbour or lies beyond the page. */
    List<?> overflowing(String selector) {
        return (List<?>) Objects.requireNonNull(driver.executeScript("""
                return [...document.querySelectorAll(arguments[0])]
                    .filter(one => one.scrollWidth > one.clientWidth + 1 || one.getBoundingClientRect().right > innerWidth)
                    .map(one => one.textContent);""", selector));
    }

    String address() {
        return String.valueOf(driver.getCurrentUrl());
    }

    WebDriver.Navigation history() {
        return driver.navigate();
    }

    String title() {
        return driver.getTitle();
    }

    /** Returns the console's warnings and errors since the last call. */
    public List<String> consoleProblems() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Returns the address of each request since the last call, the page's own included. */
    public List<String> requests() throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        List<String> addresses = new ArrayList<>();
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            JsonNode event = mapper.readTree(entry.getMessage()).get("message");
            if (event.get("method").asText().equals("Network.requestWillBeSent")) {
                addresses.add(event.at("/params/request/url").asText());
            }
        }
        return addresses;
    }

    private static Optional<File> onPath(String... names) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .map(Path::toFile)
                .findFirst();
    }
}
