//! The page's parts. They draw the state and dispatch actions; the mathematics is the library's.

mod announcer;
mod app;
mod canvas;
mod curve_pane;
mod debug;
mod digraph_pane;
mod edge_table;
mod explanation_pane;
mod export_menu;
mod field;
mod glossary;
mod graph_pane;
mod header;
mod help;
mod icon;
mod import_dialog;
mod learn_menu;
mod panes;
mod pointing;
mod problem_bar;
mod progress;
mod prose;
mod quiz;
mod random_form;
mod scene_view;
mod segmented;
mod share_menu;
mod shortcuts;
mod store;
mod study;
mod text_panes;
mod timeline;
mod transport;
mod view_tools;

pub use app::App;
