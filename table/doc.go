// Package table reads tables as people save them, and groups their rows.
//
// A [Table] holds CSV, TSV, JSON, JSON Lines, xlsx, structs or SQL rows in
// memory, and gives each column as text, numbers or times. Encodings,
// delimiters, title lines, decimal commas and date spellings are worked out
// from the file. Where it gives no clue, the error names the field of [Options]
// that settles the matter. No row is dropped without a warning.
//
// A [Source] answers a [Query] with one [Group] per distinct key. [File],
// [Reader] and [Rows] stream, so memory grows with the groups and not with the
// rows; [SQL] leaves the grouping to the database. A group holds the sum, count,
// minimum and maximum, from which [Result.RollUp] derives every level above.
//
// To read xlsx files, import the reader:
//
//	import _ "github.com/origami-charts/origami/table/xlsx"
package table
