package document

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"strconv"
	"strings"
	"sync"

	"speedshop/solver"
	"speedshop/solver/format/internal/limit"
	"speedshop/solver/format/internal/output"
)

// A compressor holds a megabyte of tables, too much to make for each keystroke.
var compressors = sync.Pool{New: func() any {
	w, _ := flate.NewWriter(nil, flate.DefaultCompression) // fails only for a bad level
	return w
}}

// Link returns the part of a link that follows "#".
func Link(in solver.Instance) string {
	link, _ := pack(in)
	return link
}

// CheckedLink returns [Link] with a checksum.
func CheckedLink(in solver.Instance) string {
	link, document := pack(in)
	return link + "&" + checksumKey + "=" + checksum(document)
}

func pack(in solver.Instance) (link string, document []byte) {
	var plain, packed bytes.Buffer // neither fails
	w := jsonWriter{Buffer: &output.Buffer{To: &plain}}
	version := w.document(in)
	w.Flush()
	compressor := compressors.Get().(*flate.Writer)
	defer compressors.Put(compressor)
	compressor.Reset(&packed)
	compressor.Write(plain.Bytes())
	compressor.Close()
	return "v" + strconv.Itoa(version) + "=" + base64.RawURLEncoding.EncodeToString(packed.Bytes()), plain.Bytes()
}

// IsLink tells a link, even a damaged one, from a table, a document or the name
// of a file.
func IsLink(text string) bool {
	text = strings.TrimSpace(text)
	address, fragment, found := strings.Cut(text, "#")
	if !found {
		address, fragment = "", text
	}
	afterV, hasV := strings.CutPrefix(fragment, "v")
	afterVersion := strings.TrimLeft(afterV, "0123456789")
	return hasV && afterVersion != afterV && !strings.ContainsAny(address, "\t\n\"") &&
		(strings.HasPrefix(afterVersion, "=") || strings.HasPrefix(afterVersion, "%3"))
}

var (
	errLinkCut     = errors.New("the link is cut short: its end is missing")
	errLinkDamaged = errors.New("the link is damaged")
	errLinkGarbled = fmt.Errorf("%w: its content cannot be unpacked", errLinkDamaged)
)

// ReadLink returns the instance of a link, and its view state without the checksum.
func ReadLink(link string, limits limit.Limits) (in solver.Instance, view string, err error) {
	limits = limits.OrDefault()
	link = link[strings.IndexByte(link, '#')+1:]
	// Mail wraps long lines, and chats add punctuation or escape the signs.
	link = strings.NewReplacer("\r", "", "\n", "", " ", "", "%3D", "=", "%3d", "=", "%26", "&").Replace(link)
	link, view, hasView := strings.Cut(strings.TrimRight(link, ".,;:!?)]>\"'…"), "&")
	label, payload, found := strings.Cut(link, "=")
	version, err := strconv.Atoi(strings.TrimPrefix(label, "v"))
	isKnown := label == "v"+strconv.Itoa(version) && version >= 1 && version <= newestVersion
	switch {
	case !found && (isKnown || strings.HasPrefix("v", label)):
		return in, "", errLinkCut
	case err != nil || label[0] != 'v' || version < 1:
		return in, "", fmt.Errorf(`%w: it should hold "#v1=", or the same with a later version`, errLinkDamaged)
	case version > newestVersion:
		return in, "", fmt.Errorf("the link is too new: it has version %d, and this Speedshop reads up to version %d", version, newestVersion)
	}
	document, err := unpack(strings.TrimRight(payload, "="), limits)
	if err == errLinkCut && hasView { // the end is there, so something before it was lost or changed
		err = errLinkGarbled
	}
	if err == nil {
		view, err = verify(document, view)
	}
	if err != nil {
		return in, "", err
	}
	in, err = Read(document, limits)
	switch {
	case err == nil:
		return in, view, nil
	case errors.Is(err, errTooNew):
		return in, "", fmt.Errorf("the link is too new: %w", err)
	case errors.Is(err, limit.ErrTooLarge):
		return in, "", fmt.Errorf("the link is too large: %w", err)
	}
	return in, "", fmt.Errorf("%w: %w", errLinkDamaged, err)
}

func unpack(payload string, limits limit.Limits) ([]byte, error) {
	if len(payload)%4 == 1 { // six bits of a byte that never came
		payload = payload[:len(payload)-1]
	}
	packed, err := base64.RawURLEncoding.DecodeString(payload)
	if err != nil {
		return nil, fmt.Errorf("%w: it holds a character that no link has", errLinkDamaged)
	}
	document, err := io.ReadAll(io.LimitReader(flate.NewReader(bytes.NewReader(packed)), int64(limits.Bytes)+1))
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return nil, errLinkCut
	case err != nil:
		return nil, errLinkGarbled
	case len(document) > limits.Bytes:
		return nil, limits.TooLarge("the link")
	}
	return document, nil
}

// Raw deflate has no checksum of its own, so a link carries one as a view key.
const checksumKey = "crc"

// checksum is the CRC-32 of zlib and gzip, in eight hexadecimal digits.
func checksum(document []byte) string { return fmt.Sprintf("%08x", crc32.ChecksumIEEE(document)) }

// verify compares a link's document with the checksum in its view, if that has
// one, and returns the rest of the view.
func verify(document []byte, view string) (rest string, err error) {
	var others []string
	for part := range strings.SplitSeq(view, "&") {
		key, given, _ := strings.Cut(part, "=")
		if key != checksumKey {
			others = append(others, part)
			continue
		}
		// A link cut inside its checksum still has its whole document, and one
		// in a sentence may run into the next word. The digits present must match.
		want := checksum(document)
		if n := min(len(given), len(want)); !strings.EqualFold(given[:n], want[:n]) {
			return "", fmt.Errorf("%w: its content does not match its checksum", errLinkDamaged)
		}
	}
	return strings.Join(others, "&"), nil
}
