package charset

import (
	"bytes"
	"slices"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"speedshop/solver/internal/cell"
	"speedshop/solver/phrase"
)

// Guess is an encoding that a text may be in.
type Guess struct {
	Label   string // of the WHATWG Encoding Standard
	Name    string // such as "Japanese (Shift_JIS)"
	Preview string // the first words that are not ASCII
}

// encoding is a legacy encoding, with what ordinary text in it looks like.
type encoding struct {
	label, name string
	// languages lists tags, each with the letters beyond ASCII that its language has.
	// One with a question mark is seldom met, or easily mimicked by another encoding.
	languages string
	// common, for an encoding of two bytes a character, recognises the everyday characters.
	common func(lead, trail byte) bool
}

const (
	western  = "de:äöüß fr:àâçéèêëîïôùûüœ es:áéíñóúü pt:áàâãçéêíóôú it:àèéìòù nl:éèëïöü sv:åäöé fi:åäö da:æøåé no:æøåé nb:æøåé ca:àçèéíïòóúü"
	cyrillic = "ru:а-яё uk:а-щьюяєіїґ be:а-зй-шы-яёіў bg:а-ъьюя sr:а-ик-шђјљњћџ mk:а-ик-шѓѕјљњќџ"
)

// encodings are those that spreadsheets write by default. Among equals the first
// is taken, and the first two are taken without asking.
var encodings = []encoding{
	{"windows-1252", "Western (Windows-1252)", western + " is?:áðéíóúýþæö et?:äöõüšž", nil},
	{"windows-1251", "Cyrillic (Windows-1251)", cyrillic, nil},
	{"windows-1250", "Central European (Windows-1250)", "pl:ąćęłńóśźż cs:áčďéěíňóřšťúůýž sk:áäčďéíĺľňóôŕšťúýž hu:áéíóöőúüű ro:ăâîşţ hr:čćđšž sl:čšž bs:čćđšž", nil},
	{"windows-1254", "Turkish (Windows-1254)", "tr:çğıİöşüâ", nil},
	{"euc-kr", "Korean (CP949)", "ko:", func(lead, trail byte) bool {
		return trail >= 0xA1 && (lead >= 0xB0 && lead <= 0xC8 || lead == 0xA1 || lead == 0xA3)
	}},
	{"gbk", "Simplified Chinese (GBK)", "zh: zh-cn: zh-sg: zh-hans:", func(lead, trail byte) bool {
		return trail >= 0xA1 && (lead >= 0xB0 && lead <= 0xD7 || lead >= 0xA1 && lead <= 0xA3)
	}},
	{"shift_jis", "Japanese (Shift_JIS)", "ja:", func(lead, _ byte) bool { return lead >= 0x81 && lead <= 0x83 || lead >= 0x87 && lead <= 0x98 }},
	{"big5", "Traditional Chinese (Big5)", "zh-tw: zh-hk: zh-mo: zh-hant:", func(lead, trail byte) bool { return lead >= 0xA1 && lead <= 0xC5 || lead == 0xC6 && trail < 0x7F }},
	{"windows-1257", "Baltic (Windows-1257)", "lt:ąčęėįšųūž lv:āčēģīķļņšūž", nil},
	{"windows-1253", "Greek (Windows-1253)", "el?:ά-ώΐ", nil},
	{"windows-1255", "Hebrew (Windows-1255)", "he:א-ת", nil},
	{"windows-1256", "Arabic (Windows-1256)", "ar:ء-ْ fa:ء-ْپچژگک", nil},
	{"windows-874", "Thai (Windows-874)", "th?:ก-๎", nil},
	{"ibm866", "Cyrillic (DOS)", "?:а-яё", nil},
	{"macintosh", "Western (Mac)", strings.ReplaceAll(western, ":", "?:"), nil},
}

// candidate is a sample of the text in one encoding.
type candidate struct {
	encoding
	text      string
	oddness   float64 // about the number of words that no language would spell so
	confirmed bool    // by a known word, or by the user's language
	score     float64 // the oddness, less what confirms the encoding
	usual     bool    // it is one of the first two encodings, or gives the same text
}

// guess returns the likeliest encoding, and the next ones if the bytes do not settle it.
func (o Options) guess(data []byte) (guesses []Guess) {
	words := foreignWords(data)
	all := o.candidates(words)
	if len(all) == 0 {
		return nil
	}
	// Greek capitals pass for Cyrillic ones, but lose their vowels.
	if i := slices.IndexFunc(all, func(c candidate) bool {
		return c.label == "windows-1253" && all[0].label == "windows-1251" && c.score < all[0].score+0.5 && vowels(c.text) > vowels(all[0].text)+1
	}); i > 0 {
		all[0], all[i] = all[i], all[0]
		all[1], all[i] = all[i], all[1]
	}
	best, margin := all[0], 2.0
	if best.confirmed {
		margin = 0.5
	}
	plausible := func(c candidate) bool { return c.oddness <= float64(len(words))/3 }
	for i, c := range all {
		if i > 0 && plausible(best) && (best.usual || c.score >= best.score+margin) {
			break
		} else if i > 1 && plausible(best) && !plausible(c) && c.label != encodings[0].label {
			continue
		}
		preview := phrase.Shorten(strings.ReplaceAll(strings.TrimSpace(c.text), "\n", ", "), 30)
		guesses = append(guesses, Guess{c.label, c.name, cell.Bare(preview)})
	}
	return guesses
}

// candidates returns the different texts that the words may be, the likeliest first.
func (o Options) candidates(words [][]byte) []candidate {
	var all []candidate
	sample := append(bytes.Join(words, []byte("\n")), '\n')
	for i, e := range encodings {
		text, known := o.decode(e.label, sample)
		if !known {
			continue
		}
		c := candidate{encoding: e, text: text, oddness: e.oddness(words, text), usual: i < 2}
		const hintWeight, wordWeight = 0.25, 0.6
		c.score = c.oddness - wordWeight*float64(min(knownWords(text), 3))
		if e.label == encodingOf(o.Language) {
			c.score -= hintWeight
		}
		c.confirmed = c.score < c.oddness
		all = append(all, c)
	}
	sort.SliceStable(all, func(i, j int) bool { return all[i].score < all[j].score })
	var different []candidate
	for _, c := range all {
		i := slices.IndexFunc(different, func(other candidate) bool { return other.text == c.text })
		if i < 0 {
			different = append(different, c)
		} else if c.usual && (len(different) == 1 || different[1].score >= c.score) {
			different[i].usual = true // no other text beats it
		}
	}
	return different
}

// encodingOf returns the encoding for a language tag, or else for the tag's beginning.
func encodingOf(tag string) string {
	for tag = strings.ToLower(tag); tag != ""; tag = tag[:max(0, strings.LastIndexAny(tag, "-_"))] {
		for _, e := range encodings {
			if languages := " " + strings.ReplaceAll(e.languages, "?", ""); strings.Contains(languages, " "+tag+":") {
				return e.label
			}
		}
	}
	return ""
}

// foreignWords returns the first different words that are not ASCII. The bytes
// below @ that end a word are part of no character in any of the encodings.
func foreignWords(data []byte) (words [][]byte) {
	const enough, longest = 300, 200
	seen := map[string]bool{}
	for word := range bytes.FieldsFuncSeq(data, func(r rune) bool { return r < '@' }) {
		word = word[:min(len(word), longest)]
		if slices.Max(word) >= utf8.RuneSelf && !seen[string(word)] {
			seen[string(word)], words = true, append(words, word)
			if len(words) == enough {
				break
			}
		}
	}
	return words
}

// knownWords counts the words of the reader's vocabulary that need the encoding.
func knownWords(text string) (count int) {
	for line := range strings.Lines(text) {
		words := cell.Words(line)
		if slices.ContainsFunc(words, func(word string) bool {
			long := len(word) > 4 || len(word) == 3 && word[0] >= 0xE0 // a letter or two could be chance
			return long && (len(words) == 1 || word[0] >= utf8.RuneSelf) && cell.Is(word, ^cell.Class(0))
		}) {
			count++
		}
	}
	return count
}

// oddness counts the words that do not look like ordinary text in the encoding.
// A word of another language than the rest counts half.
func (e encoding) oddness(words [][]byte, text string) (sum float64) {
	if e.common != nil {
		for _, word := range words {
			sum += e.rareShare(word)
		}
		if hasRareHangul(text) {
			sum += 0.1 // just enough to tell it from Chinese, whose everyday characters have the same bytes
		}
		return max(sum, float64(strings.Count(text, "\uFFFD"))/2)
	}
	languages := strings.Fields(e.languages)
	foreign := make([]float64, len(languages))
	for word := range strings.SplitSeq(strings.TrimSuffix(text, "\n"), "\n") {
		word = strings.ReplaceAll(word, "õe", "ôe") // Portuguese has õ only there, and it is the Hungarian ő
		fits := func(language string) bool { return spells(language[strings.Index(language, ":")+1:], word) }
		if isGarbled([]rune(word)) || e.isWestern() && isUnwestern(word) || !slices.ContainsFunc(languages, fits) {
			sum++
			continue
		}
		for i, language := range languages {
			if !fits(language) {
				foreign[i] += 0.5
			}
		}
	}
	for i, language := range languages {
		if strings.Contains(language, "?") {
			foreign[i] += 0.3
		}
	}
	return sum + slices.Min(foreign)
}

// rareShare is 0 for a word of everyday characters, and 1 from half rare ones on.
func (e encoding) rareShare(word []byte) float64 {
	all, rare := 0.0, 0.0
	for i := 0; i < len(word); i++ {
		switch lead := word[i]; {
		case lead < utf8.RuneSelf:
			continue
		case e.label == "shift_jis" && lead >= 0xA1 && lead <= 0xDF: // half-width kana
			rare += 0.1
		case i+1 == len(word):
			return 1
		default:
			accent := i > 0 && word[i-1] < utf8.RuneSelf && all == 0 && word[i+1] >= 'a' && word[i+1] <= 'z' // as in Tür
			i++
			if accent || !e.common(lead, word[i]) {
				rare++
			}
		}
		all++
	}
	return min(1, 2*rare/all)
}

// hasRareHangul reports whether more than a quarter of the syllables are of kinds that nouns seldom have.
func hasRareHangul(text string) bool {
	// Unicode orders the syllables by these three parts.
	initials := []rune("ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ")
	medials := []rune("ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ")
	finals := []rune(" ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ")
	all, rare := 0, 0
	for _, r := range text {
		if r < '가' || r > '힣' {
			continue
		}
		all++
		i := int(r - '가')
		initial, medial, final := initials[i/len(finals)/len(medials)], medials[i/len(finals)%len(medials)], finals[i%len(finals)]
		usualFinals := " ㄱㄴㄷㄹㅁㅂㅅㅇ"
		if initial != 'ㅇ' && strings.ContainsRune("ㅑㅒㅖㅙㅚㅛㅞㅟㅠㅢ", medial) {
			usualFinals = " "
		} else if strings.ContainsRune("ㄲㄸㅃㅆㅉ", initial) {
			usualFinals = " ㄱㅇ"
		}
		if !strings.ContainsRune(usualFinals, final) {
			rare++
		}
	}
	return 4*rare > all
}

// spells reports whether an alphabet, which may hold ranges such as а-я, has the letters of word.
func spells(alphabet, word string) bool {
	letters := []rune(alphabet)
	return !strings.ContainsFunc(word, func(r rune) bool {
		if r < utf8.RuneSelf || !isLetter(r) || word == "Ø" { // the sign for a diameter
			return false
		}
		for i, letter := range letters {
			if lower := unicode.ToLower(r); letter == r || letter == lower || letter == '-' && lower > letters[i-1] && lower < letters[i+1] {
				return false
			}
		}
		return true
	})
}

func isLetter(r rune) bool {
	return (unicode.IsLetter(r) || unicode.IsMark(r)) && !strings.ContainsRune("µºª", r)
}

func isVowel(r rune) bool {
	return strings.ContainsRune("aeiouyáéíóúаеёиоуыэюяієїъαεηιουωάέήίόύώ", r)
}

func vowels(text string) (count int) {
	for _, r := range strings.ToLower(text) {
		if r >= utf8.RuneSelf && isVowel(r) {
			count++
		}
	}
	return count
}

// isGarbled recognises what the wrong code page makes of a word: signs and
// capitals inside it, a mix of scripts, and letters where no language has them.
func isGarbled(word []rune) bool {
	ascii, accented, otherScript := 0, 0, 0
	for i, r := range word {
		before, after := ' ', ' '
		if i > 0 {
			before = word[i-1]
		}
		if i+1 < len(word) {
			after = word[i+1]
		}
		switch {
		case unicode.IsUpper(r) && unicode.IsLower(before) && max(r, before) >= utf8.RuneSelf && before != 'ß' && before != 'µ':
			return true
		case r < utf8.RuneSelf:
			if isLetter(r) {
				ascii++
			}
		case !isLetter(r):
			if isStraySign(before, r, after) {
				return true
			}
		case isMisplaced(unicode.ToLower(before), unicode.ToLower(r), unicode.ToLower(after)):
			return true
		case r < 0x250:
			accented++
		default:
			otherScript++
		}
	}
	noVowel := otherScript > 3 && word[1] >= 'а' && word[1] <= 'я' && !strings.ContainsFunc(strings.ToLower(string(word)), isVowel)
	return noVowel || otherScript > 0 && ascii+accented > 0 || accented > 2 && ascii == 0
}

func isStraySign(before, r, after rune) bool {
	afterSign := before >= utf8.RuneSelf && !isLetter(before) && before != '\u00A0'
	switch {
	case strings.ContainsRune("\u00A0’´–—·×", r):
		return afterSign && r != '\u00A0'
	case r == '²' || r == '³':
		return isLetter(after) || isLetter(before) && before != 'm' && before != 'м'
	case r == 'º' || r == 'ª':
		return isLetter(after) && after != 'C' || isLetter(before) && unicode.ToLower(before) != 'n'
	case strings.ContainsRune("£¥¼½¾¿¡§№", r): // these are letters in Windows-1250
		return isLetter(before) || isLetter(after) && r != '¿' && r != '¡'
	}
	return !strings.ContainsRune("€°µ±«»‘“”„…•®©™№‰÷،", r) || isLetter(before) && isLetter(after) || afterSign
}

// isMisplaced knows where some Greek, Hebrew and Cyrillic letters stand.
func isMisplaced(before, r, after rune) bool {
	switch r {
	case 'ς', 'ך', 'ם', 'ן', 'ף', 'ץ':
		return isLetter(after)
	case 'ь', 'ы':
		return !isLetter(before) || isVowel(before)
	case 'й':
		return isLetter(before) && !isVowel(before)
	}
	return false
}

func (e encoding) isWestern() bool { return strings.HasPrefix(e.name, "Western") }

// isUnwestern recognises a word with an accent where no Western language puts it.
// The same bytes are everyday letters in Central Europe and the Baltic, and those stand anywhere.
func isUnwestern(word string) bool {
	word = strings.ToLower(word)
	if strings.ContainsAny(word, "âãçêîùûœ") && strings.ContainsAny(word, "kw") { // no Romance word
		return true
	}
	letters := []rune(" " + word + " ")
	for i := 1; i+1 < len(letters); i++ {
		if !standsWestern(letters[i-1], letters[i], letters[i+1]) {
			return true
		}
	}
	return false
}

// standsWestern reports whether French, Spanish, Portuguese, Italian, Dutch or
// a Nordic language has the letter r between these two.
func standsWestern(before, r, after rune) bool {
	follows := func(letters string) bool { return strings.ContainsRune(letters, before) }
	precedes := func(letters string) bool { return strings.ContainsRune(letters, after) }
	switch r {
	case 'â':
		return precedes("bcfglmnprstv") && (!follows("jvz") || precedes("mn"))
	case 'ã':
		return precedes("oes") || follows("çh")
	case 'ç':
		return precedes("aouãõôûâáóúé") || !isLetter(after)
	case 'è':
		return !isVowel(after) && (isLetter(before) || !isLetter(after)) && (!isVowel(before) || follows("iuyé") && isLetter(after))
	case 'ê':
		return (!isVowel(before) || before == 'u' || after == 'n') && !precedes("bdgz")
	case 'ë', 'ï':
		return isVowel(before)
	case 'î':
		return (follows("abdgo") || !isLetter(before)) && precedes("clmnt")
	case 'ì':
		return !isLetter(after)
	case 'ñ':
		return isVowel(after)
	case 'ò':
		return !isVowel(after)
	case 'œ':
		return precedes("iu")
	case 'ø', 'æ':
		return !isVowel(before) && (!isVowel(after) || r == 'ø' && (after == 'y' || follows("fjklmnrs")))
	case 'ù':
		return !isLetter(after) && follows("inost")
	case 'û':
		return precedes("clmnrt")
	case 'þ':
		return !isLetter(before)
	}
	return true
}
