package live

import (
	"sync"

	"github.com/origami-charts/origami/charts"
	"github.com/origami-charts/origami/layout/guide"
)

// model is one visitor's state, without its types.
type model interface {
	// advance applies the queued events and draws the result. It returns nil if
	// there is nothing new. If it fails or panics, the state stays as it was.
	advance() (*guide.Drawing, error)
	// discard drops the queued events.
	discard()
	// close makes later events go nowhere.
	close()
}

type typedModel[S, E, D any] struct {
	start  func() S
	update func(S, E) S
	view   func(S, func(E)) charts.Chart[D]
	wake   func()

	state   S
	started bool

	mu     sync.Mutex
	events []E
	closed bool
}

func (m *typedModel[S, E, D]) send(e E) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if !m.closed {
		m.events = append(m.events, e)
		m.wake()
	}
}

func (m *typedModel[S, E, D]) take() []E {
	m.mu.Lock()
	defer m.mu.Unlock()
	events := m.events
	m.events = nil
	return events
}

func (m *typedModel[S, E, D]) discard() { m.take() }

func (m *typedModel[S, E, D]) close() {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.events, m.closed = nil, true
}

func (m *typedModel[S, E, D]) advance() (*guide.Drawing, error) {
	state, events := m.state, m.take()
	if !m.started {
		state = m.start()
	} else if len(events) == 0 {
		return nil, nil
	}
	for _, e := range events {
		state = m.update(state, e)
	}
	drawing, err := m.view(state, m.send).Draw()
	if err != nil {
		return nil, err
	}
	m.state, m.started = state, true
	return drawing, nil
}
