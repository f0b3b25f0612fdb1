"""What a class does over a whole course: its homework, and its gradebook."""
