package view

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"speedshop/solver"
	"speedshop/web/internal/lesson/script"
	speedlesson "speedshop/web/internal/lesson/speeds"
	"speedshop/web/internal/page/examples"
	"speedshop/web/internal/page/state/opening"
	"speedshop/web/internal/plot"
)

var helpCache cache[float64]

func help(width float64) g.Node {
	page := article{min(width, 720)}
	return helpCache.render(page.width, func() g.Node {
		return h.Article(h.ID("help"), h.Class("worked"), g.Attr("data-whole"), h.H2(h.Class("display"), g.Text("How it works")),
			page.model(), page.fixedSpeeds(), page.furtherShops(), page.envelope(), page.speeds(), page.algorithms(), page.fixedTimes(), page.sources())
	})
}

// sweepSection is the id of the heading that says why the sweep takes O(n log n).
const sweepSection = "the-sweep"

// article has the parts of How it works. Its definitions are the lessons' own.
type article struct{ width float64 }

func (article) section(title string, parts ...g.Node) g.Node {
	return g.Group{h.H3(g.Text(title)), g.Group(parts)}
}

func (article) text(content string) g.Node { return h.P(typeset(content)) }

func (article) item(lead, content string) g.Node {
	return h.Li(h.Strong(g.Text(lead+" ")), typeset(content))
}

func (article) define(terms ...script.Term) g.Node {
	return g.Map(terms, func(term script.Term) g.Node { return definition(term.Unnamed()) })
}

func (article) rule(label string, f script.Formula) g.Node {
	f.Label = label
	return arithmetic(f, nil)
}

// schedule draws an example at normal speed. The example is known to exist and to have a solution.
func (a article) schedule(id, caption string) g.Node {
	example, _ := examples.Find(id)
	s, _ := solver.Schedule(example.Instance, 1, 1)
	return a.figure(id, caption, plot.Gantt{Instance: example.Instance, Solution: s, Width: a.width}.Draw().Figure)
}

func (article) figure(id, caption string, chart plot.Figure) g.Node {
	return h.Figure(chart.Node(), h.FigCaption(g.Text(caption+" "), button("Open this example", opening.Example{ID: opening.ExampleID(id)}, h.Class("link"))))
}

func (a article) model() g.Node {
	return a.section("The model",
		a.text("Two machines, A and B, share some jobs. A job needs work a on A and work b on B. At speed v, its time on a machine is the work divided by v. "+
			"A machine does one job at a time and does not interrupt it. A job is on one machine at a time. Each job has one of three routes:"),
		h.Ul(a.item("A then B.", "Textbooks call this a flow job."), a.item("Either order.", "Textbooks call this an open job."),
			a.item("B then A.", "Speedshop’s files call this a reverse job.")),
		a.define(script.Makespan, script.Idle, script.RunningCost),
		a.text("Time costs money too. Speedshop chooses the speeds and the order that minimise the total cost:"),
		a.rule("", speedlesson.RulesFor(solver.Instance{}).TotalCost),
		a.text("With a deadline, it minimises the running cost instead, and ends in time. With a budget for the running cost, it minimises the makespan. "+
			"Some costs, such as energy, are paid per unit of work. Then c₁ is multiplied by all the work on A, and c₂ by all the work on B."))
}

func (a article) fixedSpeeds() g.Node {
	return g.Group{
		a.section("Johnson’s rule",
			a.text("Fix the two speeds for now, and let every job go from A to B. At the start, B waits for the first job. At the end, A is idle while B does the last job. Both times should be short. "+
				"So find the smallest time among the jobs that have no place yet. If it is on A, put that job in the first free place. If it is on B, put it in the last free place. Repeat."),
			a.define(script.JohnsonsOrder, script.Path, script.Critical),
			a.schedule("johnson", "Johnson’s order, with the longest path underlined.")),
		a.section("Why no schedule is shorter",
			a.define(script.Bound, script.Load),
			a.text("With “A then B” and “Either order” jobs, there are four lower bounds:"),
			h.Ol(a.item("The load of A.", "A has to do all its work."), a.item("The load of B.", "B has to do all its work."),
				a.item("One “Either order” job.", "Its two times cannot overlap."),
				a.item("The “A then B” jobs alone.", "Even in Johnson’s order, they take as long as their longest path.")),
			a.text("There is always a schedule whose makespan equals the largest of the four. So that schedule is the shortest. The Gantt chart underlines the work that gives this lower bound.")),
		a.section("Jobs that may go in either order",
			a.text("Compare two times: the “A then B” jobs on A, and the “Either order” jobs on B. If the first is at least as long, the “Either order” jobs start on B, and go to A at the end. "+
				"Otherwise, treat all “A then B” jobs as one big job, and use Gonzalez and Sahni’s rule."),
			a.define(script.Pivot),
			a.text("The pivot visits the machines in one order, and all other jobs in the opposite order. Among those, the jobs that are quicker on their first machine go first. Choose the directions so that the big job goes from A to B."),
			a.schedule("open", "One job goes in one direction, and all the others in the opposite direction.")),
	}
}

func (a article) furtherShops() g.Node {
	return g.Group{
		a.section("Jobs that go from B to A",
			a.text("By Jackson’s rule, each machine first does the jobs that start on it, and then the jobs that come from the other machine. Each group is in Johnson’s order. "+
				"The longest path of the “B then A” jobs is one more lower bound."),
			a.text("With all three routes, find the pivot of all jobs. If it is an “Either order” job, try it in each group and keep the shorter schedule. This gives the last lower bound. "+
				"Every other “Either order” job goes in the opposite direction to the pivot."),
			a.schedule("either-way", "One job has to join one group or the other.")),
		a.section("No waiting",
			a.text("Now a job must start on B as soon as it leaves A. While it is on B, the next job, its follower, is on A. That step takes the longer of the two times, so they should be nearly equal. "+
				"Gilmore and Gomory add a dummy job that takes no time. They make a table with the jobs sorted by time on B in one column, and by time on A in the other. In each row, the second job follows the first."),
			a.define(script.Cycle, script.Exchange),
			a.text("Choose the exchanges that join all cycles into one and add the least time. The best order is that cycle, starting after the dummy job."),
			a.schedule("no-wait", "If jobs cannot wait, A is sometimes idle too.")),
		a.section("A given order",
			a.text("If both machines take the jobs in the order of the table, there is no order to choose. The makespan is the longest path in that order, or a load if that is longer.")),
	}
}

func (a article) envelope() g.Node {
	example, _ := examples.Find("valleys")
	solution, _ := solver.Solve(example.Instance)
	return a.section("The envelope",
		a.text("Doubling both speeds halves every time and changes no order. So the best order depends only on the ratio of the speeds."),
		a.define(script.Ratio, script.Envelope),
		a.text("With B at speed 1, a job takes γ·a on A and b on B. Every lower bound is then made of straight lines in γ. The envelope is the highest lower bound, so it is made of straight lines too."),
		a.define(script.Piece, script.Parts, script.MoveRatio, script.Interval, script.LocalMinimum),
		a.text("Two pieces meet at a breakpoint. Within an interval the envelope is convex: it only bends upwards. Where a job changes sides, it can bend down. "+
			"The cost can then have a local minimum on each side of that point, so a search that only goes downhill can miss the best speeds."),
		a.figure(example.ID, "The envelope bends down in the middle, and the cost has a local minimum on each side.",
			plot.Ratios{Instance: example.Instance, Solution: solution, Width: a.width}.Draw().Figure))
}

func (a article) speeds() g.Node {
	rules := speedlesson.RulesFor(solver.Instance{})
	return a.section("From a piece to the speeds",
		a.text("On a piece, the makespan is α ÷ vA + β ÷ vB. For every goal, the best ratio is the point of the piece that is nearest to γ*:"),
		a.rule("", rules.IdealRatio),
		a.text("At that γ, work out T = αγ + β and K. The goal then gives the speed of B, and vA is vB ÷ γ."),
		a.rule("", rules.CostFactor),
		a.rule("For the least total cost:", rules.Speed),
		a.rule("For a deadline:", speedlesson.RulesFor(solver.Instance{Deadline: 1}).Speed),
		a.rule("For a budget:", speedlesson.RulesFor(solver.Instance{Budget: 1}).Speed),
		a.text("If these speeds break a speed limit, the best plan on the piece has one machine at a limit. Then only the other speed must be found. "+
			"If a machine has only a few speeds, each of them is tried. The answer is the best result of all pieces."))
}

func (a article) algorithms() g.Node {
	oneLine := strings.NewReplacer(" ", "\u00a0").Replace
	example, _ := examples.Find("worked")
	solution, _ := solver.Solve(example.Instance)
	return g.Group{
		a.section("Strusevich’s algorithm",
			a.text("It is for n jobs, of which n₁ are “A then B” and n₀ are “Either order”. Divide the work of the “Either order” jobs on B by the work of the “A then B” jobs on A, and call the result γ₀. "+
				"Below γ₀, only the loads and single “Either order” jobs matter. Above it, only the loads and the paths matter."),
			a.text("There are up to n₁ + 1 intervals above γ₀. The earlier algorithm of Ishii, Masuda and Nishida takes "+oneLine("O(n + n₁² log n₁ + n₀ log n₀)")+" operations: enough to sort the jobs and their paths in every interval. "+
				"Strusevich sorts once, and then moves one job at each move ratio. Two facts let him skip most paths."),
			a.define(script.Property1, script.Property2),
			a.text("So in an interval only the paths from u′ to u″ and the two loads can matter. The critical position falls at most n₁ times, by one, so it rises by less than 2n₁ in total. "+
				"The number of pieces above γ₀, H in the article, is therefore O(n₁). In each interval the cost has only one local minimum."),
			a.define(script.Bisection),
			a.text("Each move and each new critical position still take O(n₁) operations. The article’s full bound is "+oneLine("O(n + n₁² + n₀ log n₀)")+", which is at most O(n²). “Step by step” follows this algorithm."),
			h.Figure(algorithmsFigure(example.Instance, solution, solver.Strusevich, a.width),
				h.FigCaption(g.Text("The three algorithms on the first example. For your own jobs, choose an algorithm above the envelope in the Playground.")))),
		h.H3(h.ID(sweepSection), h.TabIndex("-1"), g.Text("Why the sweep takes O(n log n)")),
		a.text("The sweep is not in the article. Speedshop uses it unless you choose another algorithm. It finds the same envelope, but never builds an order."),
		h.Ol(a.item("No order is needed.", "Suppose that the critical job is in the front part. The jobs before it are those with less work on A that have not reached their move ratio. That is enough to calculate its path."),
			a.item("The critical job changes in one direction only.", "The path of a job with more work on A grows at least as fast with γ. When it becomes the longer of two paths, it stays the longer one."),
			a.item("So there are at most 2n events.", "Each job becomes critical at most once, and reaches its move ratio once. The line changes only at these events."),
			a.item("Each event costs O(log n) on average.", "The jobs are sorted once by their work on A, and heaps give the next job that reaches its move ratio."),
			a.item("The back part is the same.", "Swap A and B, and use 1 ÷ γ. The envelope is the highest of the two results, the loads and the single “Either order” jobs.")),
	}
}

func (a article) sources() g.Node {
	cite := func(content string) g.Node { return h.Li(g.Text(content)) }
	return a.section("Sources",
		a.text("The problem, the two properties and Strusevich’s algorithm come from one article:"),
		h.Ul(h.Class("references"),
			cite("V. A. Strusevich. An improved algorithm for choosing machine speeds in a two-stage mixed system (in Russian), received 1988.")),
		a.text("The article cites these five:"),
		h.Ol(h.Class("references"),
			cite("H. Ishii and T. Nishida. Journal of the Operations Research Society of Japan 29(2), 1986, p. 123: choosing the speeds when all jobs go in either order."),
			cite("H. Ishii, T. Masuda and T. Nishida. Discrete Applied Mathematics 17(1–2), 1987, p. 29: choosing the speeds with both kinds of job. Speedshop’s version follows what Strusevich says of it."),
			cite("T. Masuda, H. Ishii and T. Nishida. Discrete Applied Mathematics 11(2), 1985, p. 175: both kinds of job at fixed speeds, the mixed shop."),
			cite("S. M. Johnson. Naval Research Logistics Quarterly 1(1), 1954, p. 61: jobs that go from A to B, also with a third machine."),
			cite("N. Megiddo. Mathematics of Operations Research 4(3), 1979, p. 414: the method that the article adapts to find the highest of some lines.")),
		a.text("Other results:"),
		h.Ul(h.Class("references"),
			cite("J. R. Jackson, 1956: jobs that go in both directions."),
			cite("L. G. Mitten, 1959: jobs that must wait between the machines."),
			cite("P. C. Gilmore and R. E. Gomory, 1964: the order without waiting."),
			cite("T. Gonzalez and S. Sahni, 1976: jobs that may go in either order."),
			cite("C. P. M. van Hoesel, A. P. M. Wagelmans and M. van Vliet: O(n log n) for choosing the speeds when all jobs go from A to B.")),
		h.P(g.Text("The page is built on Go and on free libraries. "), // index.html holds their notices
			h.Button(h.ID("show-licences"), h.Type("button"), h.Class("link"), g.Attr("popovertarget", "licences"), g.Text("Read their licences"))))
}

// fixedTimes is the part of How it works on what a real shop adds to the article's model.
func (a article) fixedTimes() g.Node {
	return g.Group{
		a.section("Times that do not speed up",
			a.text("If all jobs go from A to B and may wait between the machines, a shop can also have these:"),
			h.Ul(a.item("Setups.", "A setup prepares the machine for a job, and takes the same time at any speed. It starts only when the job is there, and does not depend on the job before."),
				a.item("Waits.", "A job must dry, cool or travel before it starts on B. Textbooks call this a transport time or a time lag. Any number of jobs can wait at once."),
				a.item("Ready times.", "A machine cannot start before its ready time."),
				a.item("Pins.", "Pinned jobs go first, in the order of the table.")),
			a.text("At fixed speeds Mitten’s rule orders the other jobs: add each job’s wait to both of its times, setups included, and use Johnson’s rule. "+
				"Both machines use the same order (a permutation schedule). With unequal waits, two different orders might be quicker, but Speedshop does not look for them."),
			a.schedule("drying", "The longest path runs along A, through one job’s wait, and along B."),
			a.text("Doubling both speeds no longer halves the makespan, so there is no envelope. Speedshop searches both speeds at once instead, "+
				"and stops when a lower bound shows that no other speeds are better."),
			a.text("In any shop, each hour of work can also have a cost that does not depend on the speed, such as wages. A machine then has a cheapest speed. Running it more slowly costs more and also takes longer.")),
		a.section("A middle machine",
			a.text("A third machine between A and B takes one job at a time, and has no speed to choose. First treat its work as a wait, and use Mitten’s rule. That makespan is a lower bound. "+
				"It is always reached if the longest time in the middle is at most the shortest time on A, or at most the shortest time on B. This is Johnson’s condition."),
			a.text("If the order misses the lower bound, Speedshop searches the other orders. It does not plan four machines or more.")),
		a.section("Due times",
			a.text("A job is late (tardy) if it ends after its due time. With “Keep the due times”, Speedshop first makes the number of late jobs as small as possible, and then the largest lateness. "+
				"Among those plans it chooses the shortest or the cheapest."),
			a.text("No simple rule does this, or plans a middle machine: both problems are NP-hard. Speedshop uses branch and bound. It builds orders job by job, and skips those that a lower bound shows to be no better. "+
				"If the search stops before it has a proof, the page says so, and shows the best plan found.")),
		a.section("The working week",
			a.text("All times are working time. Working hours, breaks and days off only change the times on the clock, so a night takes no space in the chart. "+
				"All machines stop together. After a break, each job continues where it stopped. A wait does not count down during a break.")),
	}
}
