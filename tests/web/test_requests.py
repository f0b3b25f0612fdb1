import pytest

from examapp.web.requests import read_number


@pytest.mark.parametrize(
    ("text", "number"),
    [("0", 0), ("042", 42), ("9" * 18, 10**18 - 1)]
    + [(text, None) for text in ("", "-1", "1.0", "²", "1\0", "9" * 19, "9" * 5000)],
)
def test_only_a_whole_number_that_the_database_can_hold_is_read(text, number):
    assert read_number(text) == number


@pytest.mark.parametrize("length", ["500001", "0" * 18 + "500001", "9" * 5000])
def test_a_long_request_is_refused_however_its_length_is_written(client, length):
    response = client.post("/accounts/sign-in/", CONTENT_LENGTH=length)
    assert response.status_code == 413
    assert "At most 500 kB" in response.text
