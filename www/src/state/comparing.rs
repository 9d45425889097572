//! "Compare": the user's own run is checked, and the steps then pass through its right states.

use super::data::{Compared, Finding, State};
use super::job::Job;
use super::place::Tool;
use matroscope::internal::job::{Comparison, Contrast, FileTask};
use matroscope::internal::trace::Recording;

impl State {
    pub fn is_comparing(&self) -> bool {
        self.is_debugging && self.tool == Tool::Compare
    }

    /// The wrong state and the right one, while the page is at their step.
    pub fn contrast(&self) -> Option<&Contrast> {
        let contrast = self.compared.as_ref()?.contrast.as_ref()?;
        (self.is_comparing() && contrast.step == self.frame.step).then_some(contrast)
    }

    pub(super) fn set_own_run(&mut self, run: Option<Vec<u8>>) {
        let compared = self.compared.take();
        if let Some(own) = compared.and_then(|compared| compared.unfollowed.carried_to(self.document.rc())) {
            self.show_recording(own);
        }
        self.own_run = run.map(Into::into);
        self.inquire();
    }

    /// The check that is still to be made, if there is one.
    pub(super) fn pending_comparison(&self) -> Option<Finding> {
        let run = self.own_run.as_ref().filter(|_| self.compared.is_none())?;
        let task = FileTask::Compare((*self.document).clone().into(), run.to_vec());
        Some(Finding::Waiting(Job::File(task.into())))
    }

    pub(super) fn take_comparison(&mut self, Comparison { heading, reason, followed, contrast }: Comparison) {
        let unfollowed = self.frame.recording.clone();
        if let Some(recording) = unfollowed.following(&followed) {
            self.show_recording(recording);
        }
        self.pause_at(contrast.as_ref().map(|contrast| (contrast.step, 0)));
        (self.finding, self.motion) = (None, None);
        self.compared = Some(Compared { heading, reason, contrast, unfollowed }.into());
    }

    /// Puts another run of the same document in place of the present one.
    pub(super) fn show_recording(&mut self, recording: Recording) {
        self.frame = self.frame.carried_to(recording).near(self.frame.step).into();
        self.motion = None;
    }
}
