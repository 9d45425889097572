//! Instances whose exact answers were found by enumeration.

mod support;

use matroscope::Number;
use serde_json::Value;

fn check(file: &str) -> usize {
    let text = std::fs::read_to_string(support::project_file(file)).unwrap();
    let cases = text.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let is_graphic = |case: &Value| {
        let functions = case["instance"]["functions"].as_array().unwrap();
        functions.iter().all(|function| function["type"] == "graphic" || function["type"] == "same")
    };
    let mut checked = 0;
    for case in cases.filter(is_graphic) {
        let instance = support::instance(&case["instance"]);
        let result = support::solve(&instance);
        let exact = |answer: &Value| answer["exact"].as_str().map(|text| text.parse::<Number>().unwrap());
        assert_eq!(result["status"], case["expected"]["status"], "{}", case["name"]);
        assert_eq!(exact(&result), exact(&case["expected"]), "{}", case["name"]);
        assert!(support::verify(&instance, &result).is_accepted(), "{}", case["name"]);
        assert_eq!(
            support::solve(&instance.to_json().parse().unwrap()),
            result,
            "{} once saved",
            case["name"]
        );
        checked += 1;
    }
    checked
}

#[test]
fn graphic_cases_give_their_values() {
    assert_eq!(check("tests/cases/graphic.jsonl"), 120);
}

#[test]
fn worked_cases_give_their_values() {
    assert_eq!(check("tests/cases/worked.jsonl"), 17);
}
