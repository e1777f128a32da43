package proxima

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// Amount is a number of base units. In JSON it is a decimal string.
type Amount int64

// PROX is one token, as in 25 * proxima.PROX.
const PROX Amount = 1_000_000

const decimals = 6

var decimalNumber = regexp.MustCompile(`^(\d+\.?\d*|\.\d+)$`)

// ParseProx reads an amount of PROX, such as "12.5".
func ParseProx(text string) (Amount, error) {
	text = strings.TrimSpace(text)
	if !decimalNumber.MatchString(text) {
		return 0, fmt.Errorf("%q is not an amount of PROX, such as 12.5", text)
	}
	whole, fraction, _ := strings.Cut(text, ".")
	fraction += strings.Repeat("0", decimals)
	if strings.Trim(fraction[decimals:], "0") != "" {
		return 0, fmt.Errorf("PROX has %d decimals; %s has more", decimals, text)
	}
	units, err := strconv.ParseInt(whole+fraction[:decimals], 10, 64)
	if err != nil {
		return 0, fmt.Errorf("%s PROX is more than a ledger can hold", text)
	}
	return Amount(units), nil
}

// Prox gives the amount in PROX, without trailing zeros.
func (a Amount) Prox() string {
	sign, whole, fraction := "", a/PROX, a%PROX
	if a < 0 {
		sign, whole, fraction = "-", -whole, -fraction
	}
	text := fmt.Sprintf("%s%d.%0*d", sign, whole, decimals, fraction)
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}

// MarshalText writes the base units.
func (a Amount) MarshalText() ([]byte, error) {
	return strconv.AppendInt(nil, int64(a), 10), nil
}

// UnmarshalText reads base units.
func (a *Amount) UnmarshalText(text []byte) error {
	units, err := strconv.ParseInt(string(text), 10, 64)
	*a = Amount(units)
	return err
}
