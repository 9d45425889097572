//! A component's way to the state.

use crate::state::{Action, Edit, State};
use std::ops::Deref;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Store(pub UseReducerHandle<State>);

#[hook]
pub fn use_store() -> Store {
    use_context().expect("App provides the store")
}

/// The store as it was before the latest steps.
#[derive(Clone, PartialEq)]
pub struct Setup(pub Store);

/// For a component that is the same at every step, and so need not be drawn again for each. It must not read
/// the step, the note, the motion or the question, which may be old.
#[hook]
pub fn use_setup() -> Store {
    use_context::<Setup>().expect("App provides the setup").0
}

impl Store {
    pub fn dispatch(&self, action: Action) {
        self.0.dispatch(action);
    }

    pub fn edit(&self, edit: Edit) {
        self.dispatch(Action::Edit(edit));
    }

    pub fn on<Input>(&self, action: impl Fn(Input) -> Action + 'static) -> Callback<Input> {
        self.dispatcher().on(action)
    }

    pub fn dispatcher(&self) -> Dispatcher {
        Dispatcher(self.0.dispatcher())
    }

    pub fn on_edit<Input>(&self, edit: impl Fn(Input) -> Edit + 'static) -> Callback<Input> {
        self.on(move |input| Action::Edit(edit(input)))
    }
}

impl Deref for Store {
    type Target = State;

    fn deref(&self) -> &State {
        &self.0
    }
}

/// For a component that only acts, and so need not be drawn again at each step.
#[derive(Clone, PartialEq)]
pub struct Dispatcher(UseReducerDispatcher<State>);

#[derive(Properties, PartialEq)]
pub struct Acting {
    pub dispatcher: Dispatcher,
}

impl Dispatcher {
    /// A callback that dispatches what `action` makes of its input.
    pub fn on<Input>(&self, action: impl Fn(Input) -> Action + 'static) -> Callback<Input> {
        let dispatcher = self.0.clone();
        Callback::from(move |input| dispatcher.dispatch(action(input)))
    }
}
