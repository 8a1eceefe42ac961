package table

import (
	"database/sql"
	"slices"
	"strconv"
	"strings"

	"github.com/origami-charts/origami/table/internal/record"
)

// statement builds the grouping query.
type statement struct {
	Dialect
	from    string
	columns []string
	types   []*sql.ColumnType
	args    []any
}

func (st *statement) resolve(names []string) (resolved []string, err error) {
	for _, name := range names {
		i, err := findColumn(st.columns, name)
		if err != nil {
			return nil, err
		}
		resolved = append(resolved, st.columns[i])
	}
	return resolved, nil
}

func (st *statement) build(by, values []string, where []Filter) (string, error) {
	var selected, keys, conditions []string
	for _, name := range by {
		key := st.quote(name)
		if selected = append(selected, key); !slices.Contains(keys, key) {
			keys = append(keys, key)
		}
	}
	selected = append(selected, "COUNT(*)")
	for _, name := range values {
		for _, f := range [...]string{"SUM", "COUNT", "MIN", "MAX"} {
			selected = append(selected, f+"("+st.asNumber(st.quote(name))+")")
		}
	}
	for _, f := range where {
		condition, err := st.condition(f)
		if err != nil {
			return "", err
		}
		conditions = append(conditions, condition)
	}
	// Without a name of its own, a result column called "count" would clash with a key.
	for i := len(by); i < len(selected); i++ {
		selected[i] += " AS " + st.quote("origami_"+strconv.Itoa(i+1))
	}
	text := "SELECT " + strings.Join(selected, ", ") + " FROM " + st.from
	if len(conditions) > 0 {
		text += " WHERE " + strings.Join(conditions, " AND ")
	}
	if list := strings.Join(keys, ", "); list != "" {
		text += " GROUP BY " + list + " ORDER BY " + list
	}
	return text, nil
}

func (st *statement) asNumber(expression string) string {
	return "CAST(" + expression + " AS " + st.NumberType + ")"
}

func (st *statement) bind(value string) string {
	st.args = append(st.args, value)
	return strings.ReplaceAll(st.Placeholder, "#", strconv.Itoa(len(st.args)))
}

// integerBits is the size of the types of whole numbers.
var integerBits = map[string]int{"TINYINT": 8, "INT2": 16, "SMALLINT": 16, "INT4": 32, "INT": 32, "INTEGER": 32, "INT8": 64, "BIGINT": 64}

// operand binds a value to compare with column i. A database gives it the column's
// type, so a number that does not fit is cast. Casting all would rule out an index.
func (st *statement) operand(i int, value string) string {
	if bits := integerBits[strings.ToUpper(st.types[i].DatabaseTypeName())]; bits > 0 && isPlainNumber(value) {
		if _, err := strconv.ParseInt(value, 10, bits); err != nil {
			return st.asNumber(st.bind(value))
		}
	}
	return st.bind(value)
}

func isPlainNumber(value string) bool {
	x, _ := newTarget(value, false) // only an ordered comparison can fail
	return x.kind == Number
}

// condition treats NULL as a file's empty cell: equal to "", and to nothing else.
func (st *statement) condition(f Filter) (string, error) {
	f, err := f.checked()
	if err != nil {
		return "", err
	}
	i, err := findColumn(st.columns, f.Column)
	if err != nil {
		return "", err
	}
	column, isText := st.quote(st.columns[i]), declaredType(st.types[i]) == record.Text
	switch op := " " + string(f.Op) + " "; {
	case f.ordered() && isText && isPlainNumber(f.Value): // as text, 9 would be more than 10
		return st.asNumber(column) + op + st.asNumber(st.bind(f.Value)), nil
	case f.ordered():
		return column + op + st.operand(i, f.Value), nil
	}
	var bound, parts []string
	for _, value := range f.values() {
		if value != "" || isText {
			bound = append(bound, st.operand(i, value))
		}
	}
	if len(bound) > 0 {
		in := " IN ("
		if f.Op == NotEqual {
			in = " NOT IN ("
		}
		parts = append(parts, column+in+strings.Join(bound, ", ")+")")
	}
	if keepsNull := slices.Contains(f.values(), "") == (f.Op == Equal); keepsNull {
		parts = append(parts, column+" IS NULL")
	} else if len(parts) == 0 {
		parts = append(parts, column+" IS NOT NULL")
	}
	return "(" + strings.Join(parts, " OR ") + ")", nil
}
