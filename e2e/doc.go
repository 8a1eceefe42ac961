// Package e2e tests Origami against a real browser and a real database. It is a
// module of its own, so that its dependencies stay out of users' builds.
//
// The tests fail without Chromium, which is looked for in ORIGAMI_TEST_CHROMIUM
// and then on PATH, and without the connection string of a scratch PostgreSQL
// database in ORIGAMI_TEST_POSTGRES.
package e2e
