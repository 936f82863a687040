"""From a drawing and a plan to proved cards. Its folders are the steps of that job."""
