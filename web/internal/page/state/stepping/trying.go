package stepping

import (
	"speedshop/web/internal/lesson/script"
	"speedshop/web/internal/page/action"
)

// Attempt is how far the student has come with the open step's questions.
type Attempt struct {
	Verdicts []Verdict // one for each question that is settled
	// These are about the question that is open.
	Typed   [2]string // no question has more fields
	Refused []int     // the wrong options that have been picked
	Why     string    // what is wrong with the last answer
}

// Verdict is how a question was settled.
type Verdict struct {
	Right   bool   // false if the student asked to be shown
	Answer  string // the student's
	Tied    bool   // other answers were right too
	Instead string // the one of those that the lesson goes on with, unless it is the student's

	followUp *script.Question
}

// Trying reports whether the lesson asks before it shows.
func (s *State) Trying() bool { return s.trying }

// SetTrying makes the lesson ask before it shows, or not. The open step is asked afresh.
func (s *State) SetTrying(on bool) {
	s.trying, s.playing = on, false
	s.attempt.Get(stepKey{}, func() Attempt { return Attempt{} })
	s.history.Get(nil, func() map[questionKey]record { return map[questionKey]record{} })
}

// Attempt returns the answers to the open step. Another step or an edit starts a new one.
func (s *State) Attempt() *Attempt {
	return s.attempt.Get(stepKey{s.Script(), s.Position()}, func() Attempt { return Attempt{} })
}

// Questions returns those of the open step. After a tie, the next is about the
// student's own choice. It needs a Script.
func (s *State) Questions() []script.Question {
	questions := s.Current().Questions()
	for i, verdict := range s.Attempt().Verdicts {
		if verdict.followUp != nil {
			questions[i+1] = *verdict.followUp
		}
	}
	return questions
}

// Asking returns the question that holds back the rest of the open step, if one does.
func (s *State) Asking() (q script.Question, open bool) {
	if !s.trying || s.Script() == nil {
		return q, false
	}
	questions, settled := s.Questions(), len(s.Attempt().Verdicts)
	if settled == len(questions) {
		return q, false
	}
	return questions[settled], true
}

// settle closes the open question. Its controls leave the page, so the focus has to move on.
func (s *State) settle(verdict Verdict) {
	s.recordAnswer(record{settled: true, right: verdict.Right})
	attempt := s.Attempt()
	*attempt = Attempt{Verdicts: append(attempt.Verdicts, verdict)}
	if _, open := s.Asking(); open {
		s.screen.Focus("answer-0")
	} else {
		s.screen.Focus("verdict")
	}
}

// TryIt sets the switch that makes the lesson ask before it shows.
type TryIt struct{ Value bool }

func (a TryIt) Apply(s *State, _ *action.Event) { s.SetTrying(a.Value) }

// PickAnswer answers the open question with one of its options.
type PickAnswer struct{ Option int }

func (a PickAnswer) Apply(s *State, e *action.Event) {
	q, open := s.Asking()
	if !open || a.Option < 0 || a.Option >= len(q.Options) {
		e.Ignore()
		return
	}
	picked, attempt := q.Options[a.Option], s.Attempt()
	if !picked.Right {
		attempt.Refused, attempt.Why = append(attempt.Refused, a.Option), picked.Why
		s.recordAnswer(record{wrong: true})
		return
	}
	s.settle(Verdict{Right: true, Answer: picked.Label, Tied: q.Tied(), Instead: picked.Instead, followUp: picked.FollowUp})
}

// TypeAnswer fills in a field of the open question.
type TypeAnswer struct {
	Field int
	Value string
}

func (a TypeAnswer) Apply(s *State, _ *action.Event) {
	if typed := &s.Attempt().Typed; a.Field >= 0 && a.Field < len(typed) {
		typed[a.Field] = a.Value
	}
}

// CheckAnswer answers the open question with what has been typed.
type CheckAnswer struct{}

func (CheckAnswer) Apply(s *State, e *action.Event) {
	e.Claim()
	q, open := s.Asking()
	if !open || len(q.Fields) == 0 {
		return
	}
	attempt := s.Attempt()
	right, why := q.Check(attempt.Typed[:])
	attempt.Why = why
	if right {
		s.settle(Verdict{Right: true, Answer: q.Written(attempt.Typed[:])})
	} else if q.Answered(attempt.Typed[:]) {
		s.recordAnswer(record{wrong: true})
	}
}

// ShowAnswer gives up on the open question.
type ShowAnswer struct{}

func (ShowAnswer) Apply(s *State, _ *action.Event) {
	if _, open := s.Asking(); open {
		s.settle(Verdict{})
	}
}

// Tally counts the lesson's questions by how they went the first time.
type Tally struct {
	AtOnce, Corrected int // right at the first try, and after a wrong one
	Shown, Skipped    int
}

// Questions returns how many questions the lesson has.
func (t Tally) Questions() int { return t.AtOnce + t.Corrected + t.Shown + t.Skipped }

// questionKey is one question of a lesson: its step, and its place among the step's questions.
type questionKey struct {
	step     script.Position
	question int
}

// record is what the student has done with a question.
type record struct{ wrong, settled, right bool }

// records returns those of the lesson. An edit or the switch starts them afresh.
func (s *State) records() map[questionKey]record {
	return *s.history.Get(s.Script(), func() map[questionKey]record { return map[questionKey]record{} })
}

// recordAnswer records an answer to the open question. Going back to a step changes no record.
func (s *State) recordAnswer(answer record) {
	question := questionKey{s.Position(), len(s.Attempt().Verdicts)}
	if before := s.records()[question]; !before.settled {
		answer.wrong = answer.wrong || before.wrong
		s.records()[question] = answer
	}
}

// Tally returns how the student has done so far. It needs a Script.
func (s *State) Tally() (t Tally) {
	for _, step := range s.Script().All() {
		for k := range step.Questions() {
			switch r := s.records()[questionKey{step.Position, k}]; {
			case !r.settled:
				t.Skipped++
			case !r.right:
				t.Shown++
			case r.wrong:
				t.Corrected++
			default:
				t.AtOnce++
			}
		}
	}
	return t
}
