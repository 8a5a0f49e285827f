//go:build !js

package e2e

import (
	"maps"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

func (p *tab) waitUntilKept() { p.untilTrue("navigator.serviceWorker.controller") }

func programName() string { return programOf(files) }

func programOf(files map[string][]byte) string {
	for name := range files {
		if strings.HasSuffix(name, ".wasm") {
			return name
		}
	}
	return ""
}

func TestReloadWithTheServerStopped(t *testing.T) {
	for name, folder := range map[string]string{"at the root": "/", "under a sub-path": "/courses/or 101/"} {
		t.Run(name, func(t *testing.T) {
			plain := maps.Clone(files)
			delete(plain, programName()+".br")
			host := serveUnder(t, folder, plain)
			p, in := newTab(t).visit(host.address), example("worked")
			p.waitUntilKept()
			faults, err := chromedp.Call(p.ctx, page.GetInstallabilityErrors, cdp.Empty{})
			p.check(nil, err)
			for _, fault := range faults.InstallabilityErrors {
				if fault.ErrorID != "in-incognito" { // as every fresh profile is
					t.Errorf("not installable: %+v", fault)
				}
			}
			host.Close()
			p.fill("#job-0-a", "41")
			in.Jobs[0].A = 41
			p.reload()
			p.wantSolved(in)
			p.wantTheSingleFile()
		})
	}
}

func TestTheSingleFileWorksFromDisk(t *testing.T) {
	address := "file://" + writeFile(t, "speedshop.html", files["speedshop.html"])
	p, in := newTab(t).visit(address), example("worked")
	p.fill("#job-0-a", "41")
	in.Jobs[0].A = 41
	p.reload()
	p.wantSolved(in)
	link := p.copyLink()
	p.wantText("#notice", "Others need their own speedshop.html")
	p.click("#show-export", "#export-schedule-png", "#close-dialog", "#tab-race", "#race-button")
	p.downloaded("a-small-mixed-shop-schedule.png")
	p.wantText("#agreement", "The answers agree")

	other := open(t)
	other.click("#show-open")
	other.paste(link)
	other.wantSolved(in)
}

func TestThePolicyForbidsOtherHosts(t *testing.T) {
	elsewhere := serve(t).address
	for _, address := range []string{serve(t).address, "file://" + writeFile(t, "speedshop.html", files["speedshop.html"])} {
		p := newTab(t).visit(address)
		p.expected = "Content Security Policy"
		if eval[bool](p, script(`fetch(%s, {mode: "no-cors"}).then(() => true, () => false)`, elsewhere)) {
			t.Errorf("%s could reach another host", address)
		}
	}
}

func TestAFailureToStartIsExplained(t *testing.T) {
	broken := maps.Clone(files)
	delete(broken, programName())
	p := newTab(t)
	p.expected = "404"
	p.do(chromedp.Navigate(serveUnder(t, "/", broken).address))
	p.wantText("#boot", "could not start")

	p.beforeLoad("window.fetch = () => new Promise(() => {})").do(chromedp.Navigate(serve(t).address))
	p.wantText("#boot", "Loading")
}

func TestAClearedCacheIsRefilled(t *testing.T) {
	host := serve(t)
	p := newTab(t).visit(host.address)
	p.waitUntilKept()
	eval[bool](p, "caches.keys().then(names => Promise.all(names.map(name => caches.delete(name)))).then(() => true)")
	p.reload()
	p.untilTrue(script(`await caches.match(%s) && await caches.match("index.html")`, programName()))
	host.Close()
	p.reload()
	p.wantSolved(example("worked"))
}

func TestAHostWithNoDirectoryIndex(t *testing.T) {
	listless := maps.Clone(files)
	listless[""] = nil
	host := serveUnder(t, "/", listless)
	p := newTab(t).visit(host.address + "index.html")
	p.waitUntilKept()
	host.Close()
	p.reload()
	p.visit(host.address).wantSolved(example("worked")) // where an installed app starts
}

func TestAHostThatServesThePageOnlyAsItsFolder(t *testing.T) {
	nameless := maps.Clone(files)
	nameless[""], nameless["index.html"] = files["index.html"], nil
	host := serveUnder(t, "/", nameless)
	p := newTab(t).visit(host.address)
	p.waitUntilKept()
	host.Close()
	p.reload()
	p.wantSolved(example("worked"))
}

func TestAPageThatCannotStartDropsItsCache(t *testing.T) {
	host := serve(t)
	p := newTab(t).visit(host.address)
	damage := func() {
		p.waitUntilKept()
		eval[bool](p, script(`caches.keys().then(async ([name]) => (await caches.open(name)).put(%s, new Response("damaged"))).then(() => true)`, programName()))
	}
	p.fill("#title", "Kept")
	damage()
	p.reload()
	p.wantText("#title", "Kept")

	// If the host is no better, the page says so after one more try.
	damage()
	broken := maps.Clone(files)
	replaceFile(broken, programName(), []byte("damaged"))
	host.files.Store(&broken)
	p.beforeLoad("sessionStorage.loads = Number(sessionStorage.loads ?? 0) + 1")
	eval[bool](p, "setTimeout(() => location.reload(), 50), true")
	p.untilTrue(`document.getElementById("boot")?.textContent.includes("could not start")`)
	if loads := eval[string](p, "sessionStorage.loads"); loads != "2" {
		t.Errorf("the page was loaded %s times", loads)
	}
}

func TestAFailureWhileOfflineKeepsTheCache(t *testing.T) {
	host := serve(t)
	p := newTab(t).visit(host.address)
	p.waitUntilKept()
	host.Close()
	p.expected = "ERR_CONNECTION_REFUSED"
	p.beforeLoad(`if (!sessionStorage.failed) WebAssembly.instantiate = () => Promise.reject(new Error(sessionStorage.failed = "out of memory"))`)
	p.do(chromedp.Reload())
	p.wantText("#boot", "out of memory")
	p.reload()
	p.wantSolved(example("worked"))
}
