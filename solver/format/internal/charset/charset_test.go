package charset

import (
	"slices"
	"testing"

	"golang.org/x/text/encoding/htmlindex"
)

func encode(t *testing.T, label, text string) []byte {
	t.Helper()
	encoding, err := htmlindex.Get(label)
	if err != nil {
		t.Fatal(err)
	}
	data, err := encoding.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestTheLikeliestEncodingComesFirst(t *testing.T) {
	for _, c := range []struct {
		label, text, language string
		asks                  bool
	}{
		{"windows-1252", "Tür", "", false},
		{"windows-1252", "Pièce;Découpe;Boîtier Ø20;Cœur n°2;5 m²", "", false},
		{"windows-1252", "Señor;Größe;Crème;Smørrebrød;São João", "", false},
		{"windows-1252", "Flèche", "cs", true},
		{"windows-1251", "Вал", "", false},
		{"windows-1251", "Різання;Вісь;Шків №2", "", false},
		{"windows-1250", "Díl;Řezání;Svařování;Hřídel;Čep", "", false},
		{"windows-1250", "Vágás;Cső;Tű", "", true},
		{"windows-1250", "Ključ;Kuća", "", true},
		{"windows-1250", "Wał", "", true},
		{"windows-1250", "Śruba;Oś;Pręt", "", true},
		{"windows-1250", "Převod", "", true},
		{"windows-1251", "БОЛТ;ВИНТ;ШТИФТ", "", false},
		{"windows-1252", "Châssis;Chaîne;Façade;Œillet;Où;Noël", "", false},
		{"windows-1252", "Værktøj;Høyde;Dæksel;Miljøet", "", false},
		{"windows-1254", "Kapı;Gövde", "", true},
		{"windows-1253", "Πόρτα;Τραπέζι", "", true},
		{"windows-1255", "שולחן;כיסא", "", true},
		{"euc-kr", "품명,절단(분),건조(시간)", "", false},
		{"euc-kr", "의자,책상", "", true},
		{"gbk", "支架,齿轮", "", true},
		{"euc-kr", "받침,뚜껑,브래킷", "", true},
		{"gbk", "垫片,端盖,泵壳", "", true},
		{"gbk", "螺母,滑块,皮带", "", true},
		{"gbk", "吊环", "zh-CN", true},
		{"big5", "齒輪,外殼", "zh-Hant-TW", false},
		{"big5", "產品,加工(分鐘),乾燥(小時)", "", false},
		{"shift_jis", "ｿﾌｧ,本棚", "", true},
		{"macintosh", "Tür;Größe", "", true},
	} {
		text, guesses, err := Decode(encode(t, c.label, c.text), Options{Language: c.language})
		offered := slices.ContainsFunc(guesses, func(g Guess) bool { return g.Label == c.label })
		if misled := c.language == "cs"; err != nil || !offered || (text == c.text) == misled || (len(guesses) > 1) != c.asks {
			t.Errorf("%s in %s: got %q, %v, %v", c.text, c.label, text, guesses, err)
		}
	}
}

func TestAShortTextIsNotTakenForWesternOrCyrillic(t *testing.T) {
	for text, label := range map[string]string{
		"Frēze;Vārpsta;Vāks": "windows-1257", "Krājuma": "windows-1257", "Plokštė": "windows-1257",
		"ΒΑΣΗ;ΚΑΠΑΚΙ": "windows-1253", "ΠΟΡΤΑ;ΡΑΦΙ": "windows-1253", "ΑΞΟΝΑΣ;ΓΡΑΝΑΖΙ": "windows-1253",
	} {
		_, guesses, err := Decode(encode(t, label, text), Options{})
		if len(guesses) < 2 || !slices.ContainsFunc(guesses, func(g Guess) bool { return g.Label == label }) {
			t.Errorf("%s: got %v, %v", text, guesses, err)
		}
	}
}

func TestAMarkOutweighsTheChosenEncoding(t *testing.T) {
	for _, data := range []string{"\xEF\xBB\xBFT\xC3\xBCr", "\xFF\xFET\x00\xFC\x00r\x00", "T\x9Fr"} {
		if text, guesses, err := Decode([]byte(data), Options{Encoding: " Mac"}); text != "Tür" || guesses != nil {
			t.Errorf("%q: got %q, %v, %v", data, text, guesses, err)
		}
	}
}

type onlyKorean struct{}

func (onlyKorean) Decode(label string, _ []byte) (string, bool) { return "의자", label == "euc-kr" }

func TestADecoderReplacesTheTables(t *testing.T) {
	for _, label := range []string{"", "CP949"} {
		if text, _, err := Decode([]byte("\xFC"), Options{Encoding: label, Decoder: onlyKorean{}}); text != "의자" {
			t.Errorf("%q: got %q, %v", label, text, err)
		}
	}
}
