//! Matroscope's page. `state` holds all that it knows, `components` only draw, and `browser` is
//! the way out to storage, files and events.

mod browser;
mod components;
mod state;

fn main() {
    browser::report_panics();
    let root = gloo::utils::document().get_element_by_id("app").expect("index.html has #app");
    yew::Renderer::<components::App>::with_root(root).render();
}
