//! The page's parts. They draw the state and dispatch actions; the mathematics is the library's.

mod app;
mod canvas;
mod curve_pane;
mod debug;
mod digraph_pane;
mod edge_table;
mod export_menu;
mod field;
mod graph_pane;
mod header;
mod icon;
mod import_dialog;
mod pointing;
mod problem_bar;
mod progress;
mod prose;
mod random_form;
mod scene_view;
mod segmented;
mod shortcuts;
mod store;
mod text_panes;
mod timeline;
mod transport;

pub use app::App;
